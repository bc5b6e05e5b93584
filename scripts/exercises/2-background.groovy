// Exercise 2. How much does the background matter? Start once from a forecast, and once from the observations' mean.
// The forecast is persistence: the analysis of three hours before, which also had stations farther west.
length = param('length', 200.km)
grid lat: [37, 46], lon: [-86, -70], dlat: 0.2, dlon: 0.25
exclude 'HVN', 'MWN'
backgroundError gaussian(length: length, sigma: 2)
background mean
observations 'surface-1995-03-18-hourly.csv', variable: 'T', units: 'degC', sigma: 1, time: '1995-03-18T00:00Z'
forecast = analyze oi, quiet: true

// At 03 UTC the western stations fall silent. What they reported is kept to judge by.
edge = param('edge', -79d)
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
silent = readTable('surface-1995-03-18T03.csv').findAll { it.lon < edge }*.station
exclude silent + ['HVN', 'MWN']
fromMean = analyze oi, quiet: true
background forecast
fromForecast = analyze oi, quiet: true
difference = fromForecast.field - fromMean.field
plot(['From the mean': fromMean, 'From the forecast': fromForecast, 'Their difference': difference,
      'Expected error of either': fromMean.error], 'exercise-2.png', stations: 'marks')

['mean': fromMean, 'forecast': fromForecast].each { name, a ->
    def unseen = a.observations.findAll { it.status == 'excluded' && it.lon < edge && it.analysis != null }
    printf 'From the %-9s %.2f degC off at the %d silent stations%n', name + ':',
            Math.sqrt(unseen.average { (it.value - it.analysis)**2 }), unseen.size()
}

// Among the stations the two agree. Far from them, each analysis is its background.
assert Math.abs(difference.at(lat: 41, lon: -74)) < difference.maxAbs / 10
assert [fromMean, fromForecast].every { Math.abs(it.increment.at(lat: 46, lon: -86)) < it.increment.maxAbs / 10 }
// The expected error comes from B, R and the stations' places alone: it cannot tell a good background from a bad one.
assert (fromForecast.error - fromMean.error).maxAbs < 1e-9
