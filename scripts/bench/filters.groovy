// 1000 cycles on Lorenz-96, from the twin to its score. run.py times the whole process.
(scheme, firstError) = switch (param('scheme', 'kalman')) {
    case 'kalman' -> [kalman(inflation: 1.06), 1]
    case 'letkf' -> [letkf(members: 7, inflation: 1.04, localization: 7.28), 1]
    case 'etkf' -> [etkf(members: 24, inflation: 1.013), 0.03]
    default -> [cvt(), 0.45]
}
model lorenz96(size: 40, forcing: 8, step: 0.05)
backgroundError uncorrelated(sigma: firstError)
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.05, cycles: 1000, seed: 1, quiet: true)
scores = verify(cycle(scheme: scheme, quiet: true), twin, skip: 400, quiet: true)
println "measured rmse $scores.rmse"
