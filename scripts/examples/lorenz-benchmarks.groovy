// Which scheme follows Lorenz-96 best? All 40 variables are observed with error 1, as in DAPPER's benchmarks.
model lorenz96(size: 40, forcing: 8, step: 0.05)
observations network(), variable: 'x', sigma: 1
cycles = param('cycles', 1000)
seed = param('seed', 1)

rows = []
score = { every, errors, scheme, published ->
    backgroundError uncorrelated(sigma: 1)
    def twin = simulate(every: every, cycles: cycles, seed: seed, quiet: true)
    backgroundError errors
    def series = cycle(scheme: scheme, quiet: true)
    def scores = verify(series, twin, skip: (series.size() * 0.4) as int, quiet: true)
    rows << [scheme: "$scheme, every $every".toString(), rmse: scores.rmse, published: published]
    scores
}
score(0.05, climatology(scale: 0.02), cvt, 0.41)
filter = score(0.05, uncorrelated(sigma: 1), kalman(inflation: 1.06), 0.24)
score(0.05, uncorrelated(sigma: 1), letkf(members: 7, inflation: 1.04, localization: 7.28), 0.22)
score(0.2, uncorrelated(sigma: Math.sqrt(0.1)), var4d(window: 0.4, shift: 0.2), 0.39)

println Table.of(rows)
plot filter, 'lorenz-kalman.png'
if (param()) { return }     // The checks below are for the default parameters.
assert rows.every { Math.abs(it.rmse - it.published) < 0.04 }
