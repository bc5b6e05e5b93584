// 1000 cycles of the extended Kalman filter on Lorenz-96, timed as a whole process.
model lorenz96(size: 40, forcing: 8, step: 0.05)
backgroundError uncorrelated(sigma: 1)
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.05, cycles: 1000, seed: 1, quiet: true)
scores = verify(cycle(scheme: kalman(inflation: 1.06), quiet: true), twin, skip: 400, quiet: true)
println "measured rmse $scores.rmse"
