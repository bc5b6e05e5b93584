// Answers to exercise 2.
grid lat: [37, 46], lon: [-86, -70], dlat: 0.2, dlon: 0.25
backgroundError gaussian(length: 200.km, sigma: 2)

// The forecast is persistence: the analysis of three hours before, made with all the stations.
observations 'surface-1995-03-18-hourly.csv', variable: 'T', units: 'degC', sigma: 1, time: '1995-03-18T00:00Z'
exclude 'HVN', 'MWN'
background mean
earlier = analyze oi, quiet: true

// At 03 UTC, the stations in the west send no reports.
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
western = readTable('surface-1995-03-18T03.csv').findAll { it.lon < -79 }*.station
exclude western + ['HVN', 'MWN']
fromMean = analyze oi, quiet: true
background earlier
fromForecast = analyze oi, quiet: true

// a. They agree among the stations. Far from all stations, each analysis is just its background.
difference = fromForecast.field - fromMean.field
plot(['Forecast minus mean': difference, 'Expected error of both': fromMean.error], 'answer-2.png')
assert abs(difference.at(lat: 41, lon: -74)) < difference.maxAbs / 10

// b. They agree to about one length beyond the last station. So a longer length widens the area, and an edge farther
//    east narrows it.

// c. The forecast knows the pattern in the west, though it is three hours old and too warm.
def errorInWest(result) {
    def rows = result.observations.findAll { it.status == 'excluded' && it.lon < -79 && it.oma != null }
    Math.sqrt(rows.average { it.oma**2 })
}
printf 'Error in the west: %.2f °C from the mean, and %.2f from the forecast%n',
        errorInWest(fromMean), errorInWest(fromForecast)
assert errorInWest(fromForecast) < errorInWest(fromMean)

// d. No, they are the same. The expected error depends only on B, R and the positions of the stations. We declared the
//    same B for both backgrounds, so we claimed that they are equally good.
assert (fromForecast.error - fromMean.error).maxAbs < 1e-9
