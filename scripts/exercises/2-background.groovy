// Exercise 2. Where does the background matter?
//
// a. Run the script. Where do the two analyses agree, and where do they differ? Plot their difference.
// b. Try length=600.km, and edge=-76. How does the area of agreement change?
// c. The western stations are still in the table fromMean.observations, with the status 'excluded'. Use their
//    column oma to find out which analysis is better in the west.
// d. Plot fromMean.error and fromForecast.error. Do they show which analysis is better? Why?
length = param('length', 200.km)
edge = param('edge', -79.0)
grid lat: [37, 46], lon: [-86, -70], dlat: 0.2, dlon: 0.25
backgroundError gaussian(length: length, sigma: 2)

// The forecast is persistence: the analysis of three hours before, made with all the stations.
observations 'surface-1995-03-18-hourly.csv', variable: 'T', units: 'degC', sigma: 1, time: '1995-03-18T00:00Z'
exclude 'HVN', 'MWN'
background mean
earlier = analyze oi, quiet: true

// At 03 UTC, the stations in the west send no reports.
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
western = readTable('surface-1995-03-18T03.csv').findAll { it.lon < edge }*.station
exclude western + ['HVN', 'MWN']
fromMean = analyze oi, quiet: true
background earlier
fromForecast = analyze oi, quiet: true
plot(['From the mean': fromMean, 'From the forecast': fromForecast], 'exercise-2.png', stations: 'marks')
