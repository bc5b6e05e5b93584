// Exercise 6. What does one observation do, with a background and without one?
length = param('length', 200.km)
(sigmaB, sigmaO) = [param('sigmaB', 2d), param('sigmaO', 1d)]
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations([[lat: 41.5, lon: -75, T: 10]], variable: 'T', units: 'degC', sigma: sigmaO)
backgroundError gaussian(length: length, sigma: sigmaB)

background { p -> 5 - 1.5 * (p.lat - 41.5) }
a = analyze oi, quiet: true
plot a, 'exercise-6.png', show: ['background', 'analysis', 'increment', 'error']

// The increment is the covariance function, scaled by the departure of 5 degC. At the station the error falls most.
gain = sigmaB**2 / (sigmaB**2 + sigmaO**2)
printf 'The station gets a weight of %.2f, and an increment of %.2f degC%n', gain, a.increment.at(lat: 41.5, lon: -75)
[0, 0.9, 1.8, 2.7].each { north ->
    def correlation = Math.exp(-(2 * 6371.km * Math.sin(Math.toRadians(north / 2)) / length)**2)
    assert Math.abs(a.increment.at(lat: 41.5 + north, lon: -75) - 5 * gain * correlation) < 1e-9
    assert Math.abs(a.error.at(lat: 41.5 + north, lon: -75) - sigmaB * Math.sqrt(1 - gain * correlation**2)) < 1e-6
}

// With no forecast, the mean of one observation is that observation. Nothing departs from it, so the map is flat.
background mean
flat = analyze(oi, quiet: true).field
printf 'With the mean as background the analysis runs from %.1f to %.1f degC%n', flat.min, flat.max
assert (flat - 10).maxAbs < 1e-9
