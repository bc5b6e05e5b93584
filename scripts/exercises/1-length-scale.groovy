// Exercise 1. How far should a station's influence reach? Analyze the same temperatures with several lengths.
lengths = param('lengths', [30.km, 150.km, 1000.km])
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean

maps = lengths.collectEntries { length ->
    backgroundError gaussian(length: length, sigma: 2)
    ["L = $length", analyze(oi, quiet: true)]
}

// An analysis can be scored at stations that it used, or at each station after leaving that one out.
// Below about 50 km the first score rises again, because the grid is too coarse to hold such narrow bumps.
scores = [15, 30, 60, 100, 150, 250, 400, 600, 1000, 2000]*.km.collect { length ->
    backgroundError gaussian(length: length, sigma: 2)
    def used = analyze(oi, quiet: true).observations.findAll { it.flag == 0 }
    [length: length, 'stations used': Math.sqrt(used.average { (it.value - it.analysis)**2 }),
     'stations left out': crossValidate(quiet: true).rmse]
}
plot maps + [Misfit: chart(scores, log: 'x', ylabel: 'root mean square (°C)')], 'exercise-1.png', stations: 'marks'
best = scores.min { it['stations left out'] }
printf 'Stations left out are predicted best with L = %s, to %.2f degC%n', best.length, best['stations left out']

// A short length fits the reports closely and knows nothing between them. A long one cannot follow them at all.
assert scores.every { it['stations used'] < it['stations left out'] }
assert scores.min { it['stations used'] }.length < best.length
assert best.length < scores.last().length
