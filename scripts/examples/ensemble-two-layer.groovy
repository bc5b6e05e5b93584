// Can 100 heights in the upper layer find the weather of both layers? The members learn from the model how the layers
// go together, and the LETKF uses that to correct the lower one, which nobody observes.
model quasiGeostrophic(size: 32)
backgroundError gaussian(length: 800.km, sigma: 10, verticalLength: 10.km)
observations network(random: 100, level: 250.hPa), variable: 'z', sigma: 10
twin = simulate(every: 12.hours, cycles: param('cycles', 16), seed: param('seed', 1), quiet: true)
series = cycle(scheme: letkf(members: 20, inflation: 1.06, localization: 1800.km), quiet: true)
scores = verify(series, twin, skip: series.size().intdiv(2))

// An ensemble forecast: each member runs on for four days.
later = forecast(series[-1].members, steps: 96, every: 4.days)[-1]
plot scores, 'ensemble-two-layer.png'
plot(['The last analysis': series[-1].members, 'Four days later': later], 'ensemble-two-layer-spaghetti.png',
        show: 'spaghetti')

if (param()) { return }     // The checks below are for the default parameters.
lower = { k -> (series[k].field - twin.truth[k]).level(750.hPa).rms }
assert scores.rmse < 6
assert lower(-1) < lower(0) / 2
