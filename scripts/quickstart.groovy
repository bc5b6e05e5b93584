// Sea-level pressure and temperature over the north-eastern United States, from the reports of 18 March 1995, 03 UTC.
grid lat: [38, 45.5], lon: [-82, -69], dlat: 0.1, dlon: 0.125
background mean
qualityControl leaveOneOut(suspect: 2, reject: 4)

observations 'surface-1995-03-18T03.csv', variable: 'P', units: 'hPa', sigma: 0.5
backgroundError gaussian(length: 500.km, sigma: 3.0)
pressure = analyze oi
plot pressure, 'pressure.png', title: 'Sea-level pressure, 18 March 1995, 03 UTC'

// A declaration replaces the earlier one of its kind.
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1.0
backgroundError gaussian(length: 200.km, sigma: 2.0)
temperature = analyze oi
plot temperature, 'temperature.png', title: 'Temperature, 18 March 1995, 03 UTC'
