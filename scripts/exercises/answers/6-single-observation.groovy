// Answers to exercise 6.
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations([[lat: 41.5, lon: -75, T: 10]], variable: 'T', units: 'degC', sigma: 1)
backgroundError gaussian(length: 200.km, sigma: 2)
background { p -> 5 - 1.5 * (p.lat - 41.5) }
a = analyze oi, quiet: true

// a. The gain is 4 / (4 + 1) = 0.8, and the innovation is 5 °C. The error's variance is (1 - 0.8) * 4.
assert abs(a.increment.at(lat: 41.5, lon: -75) - 0.8 * 5) < 1e-9
assert abs(a.error.at(lat: 41.5, lon: -75) - sqrt(0.2 * 4)) < 1e-6

// b. The increment has the shape of the correlation, exp(-(r/L)^2). 200 km are 1.8 degrees of latitude.
assert abs(a.increment.at(lat: 43.3, lon: -75) - 4 * exp(-1)) < 0.01

// c. The ratio of the two sigmas sets the height. The length sets the width.
cases = ['sigmaO = 0.1': whatIf(observationSigma: 0.1, quiet: true).increment,
         'sigmaO = 10': whatIf(observationSigma: 10, quiet: true).increment,
         'L = 80 km': whatIf(length: 80.km, quiet: true).increment]
plot cases, 'answer-6.png', columns: 3
assert abs(cases['L = 80 km'].max - a.increment.max) < 1e-9

// d. The mean of one observation is that observation. The innovation is zero, so the map is 10 °C everywhere.
background mean
assert (analyze(oi, quiet: true).field - 10).maxAbs < 1e-9
