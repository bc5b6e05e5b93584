// How much inflation does each localization need? A longer one lets in more chance correlations, which shrink the
// spread too much. Inflation has to make up for that.
model lorenz96(size: 40, forcing: 8, step: 0.05)
backgroundError uncorrelated(sigma: 1)
observations network(), variable: 'x', sigma: 1
twin = simulate(every: 0.05, cycles: param('cycles', 200), seed: param('seed', 1), quiet: true)

trials = sweep(scheme: letkf(members: 7), inflation: [1, 1.04, 1.1, 1.25], localization: [2, 7, 12],
        truth: twin, skip: 80)
plot trials, 'ensemble-inflation.png', log: 'y'

if (param()) { return }     // The checks below are for the default parameters.
rmse = { inflation, localization -> trials.find { it.inflation == inflation && it.localization == localization }.rmse }
// Both too little and too much inflation do harm, and too little does more harm with a long localization.
assert trials.best.inflation > 1 && trials.best.inflation < 1.25
assert rmse(1, 12) > rmse(1, 2)
assert trials.best.rmse < 0.3
