// Does the last hour's analysis make a better background than this hour's mean? Thirteen hours of reports decide.
file = 'surface-1995-03-18-hourly.csv'
hourly = [variable: 'T', units: 'degC', sigma: 1.0]
grid lat: [38, 46], lon: [-84, -69], dlat: 0.25, dlon: 0.25
qualityControl leaveOneOut(reject: 4)
fromMean = soar(length: 150.km, sigma: 3.5)

// The first hour starts from the mean. After it, the background's error is only what changes in an hour.
observations hourly + [time: '1995-03-18T00:00Z'], file
background mean
backgroundError fromMean
background analyze(oi, quiet: true)
backgroundError soar(length: 150.km, sigma: 1.0)
observations hourly, file
series = cycle(every: 1.hours, from: '1995-03-18T01:00Z', forecast: { previous -> previous.field })
plot series, 'hourly-scores.png'
save series, 'hourly.nc'

background mean
backgroundError fromMean
rows = series.scores.collect { cycled ->
    def alone = whatIf(quiet: true) { observations hourly + [time: cycled.time], file }
    [time: cycled.time, cycled: cycled.ombRms, 'from the mean': alone.diagnostics.sets[0].ombRms]
}
plot rows, 'hourly-backgrounds.png', x: 'time', y: ['cycled', 'from the mean'], ylabel: 'rms of O-B (degC)'
printf 'The rms of O-B is %.2f degC when cycled, and %.2f from the mean.%n',
        rows*.cycled.average(), rows*.'from the mean'.average()
assert rows.every { it.cycled < 0.6 * it.'from the mean' }
