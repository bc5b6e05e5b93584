// How well does 4D-Var follow a chaotic model? A twin experiment on Lorenz's 40 variables, all observed with error 1.
model lorenz96(size: 40, forcing: 8, step: 0.05)
backgroundError uncorrelated(sigma: 0.45)
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.2, cycles: param('cycles', 200), seed: param('seed', 1))
series = cycle(scheme: var4d(window: 0.4), quiet: true)
scores = verify(series, twin, skip: 10)

plot scores, 'lorenz-96.png'
plot forecast(series[-1], steps: 400), 'lorenz-96-waves.png', title: 'A forecast from the last analysis'
if (param()) { return }     // The checks below are for the default parameters.
// The analysis has about half the error of the observations that it is made from.
assert scores.rmse < 0.55
