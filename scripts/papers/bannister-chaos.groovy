// Why must a forecast be corrected again and again? After R. Bannister's two lectures on 3d-Var (2010), figure 1a.
// Two forecasts of Lorenz-63 start close to the truth, and lose it. A cycle that is fed observations stays with it.
model lorenz63(step: 0.01)
backgroundError uncorrelated(sigma: param('sigma', 0.1d))
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.1, cycles: 201, seed: param('seed', 1), quiet: true)
first = forecast(steps: 2000, every: 0.1)
second = forecast(first[0] + 0.01, steps: 2000, every: 0.1)
modelError uncorrelated(sigma: 0.05)
scores = verify(cycle(scheme: kalman, quiet: true), twin)

rows = scores.at(x: 0).withIndex().collect { row, k ->
    [time: row.time, truth: row.truth, 'forecast A': first[k][0], 'forecast B': second[k][0], cycle: row.analysis]
}
plot([chart(rows, x: 'time', y: ['truth', 'forecast A', 'forecast B'], style: 'line', title: 'Left alone'),
      chart(rows, x: 'time', y: ['truth', 'cycle'], style: ['line', 'dashed'], title: 'With observations')],
        'chaos.png', columns: 1, ylabel: 'X')
plot twin.trajectory, 'butterfly.png'

if (param()) { return }     // The checks below are for the default parameters.
apart = (0..200).collect { (first[it] - second[it]).rms }
assert apart.take(10).max() < 0.5 && apart.max() > 5
assert scores.rmse < 0.6
