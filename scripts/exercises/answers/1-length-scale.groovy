// Answers to exercise 1.
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean

scores = []
for (length in [15.km, 30.km, 60.km, 100.km, 150.km, 250.km, 400.km, 600.km, 1000.km, 2000.km]) {
    backgroundError gaussian(length: length, sigma: 2)
    a = analyze oi, quiet: true
    scores << [length: length, used: a.diagnostics.sets[0].omaRms, withheld: crossValidate(quiet: true).rmse]
}
println Table.of(scores)
plot scores, 'answer-1.png', log: 'x', label: ['stations used', 'stations left out'], ylabel: 'rms error (°C)'

// a. A short length makes a bump at each station, and leaves the background between them. A long one is smooth.
// b. A short length fits the stations best. (Below about 50 km the fit gets worse again. The grid is too coarse for
//    such narrow bumps, and neighbours no longer help each other.)
bestFit = scores.min { it.used }
// c. No. The best prediction of stations that were left out needs a longer length.
bestPrediction = scores.min { it.withheld }
assert bestFit.length < bestPrediction.length
// d. A short length knows nothing between the stations. A very long one cannot follow the real pattern. The stations
//    that were used always look better, so they are no fair test.
assert bestPrediction.length < 2000.km
assert scores.every { it.used < it.withheld }
