// A day's rain from gauges. The stations are real, and the amounts are simulated.
grid lat: [38, 46], lon: [-90, -70], dlat: 0.2, dlon: 0.25
observations 'rain-simulated.csv', variable: 'rain', units: 'mm', sigma: 0.5
background drift()
backgroundError soar(length: 100.km, sigma: 3)
mask sea, beyond(150.km)

// Analyzed as it stands, the rain goes below zero beside each shower.
tune quiet: true
plain = analyze oi, quiet: true
printf 'Without a transform the rain goes down to %.1f mm, and the RMSE is %.2f mm.%n',
        plain.field.min, crossValidate(quiet: true).rmse

// The sigmas are now those of the transformed rain, so they are fitted again.
transform boxCox(0.5)
tune quiet: true
a = analyze oi
printf 'With it the RMSE is %.2f mm.%n', crossValidate(quiet: true).rmse
assert plain.field.min < 0 && a.field.min == 0

plot([a.field, a.mean, a.quantile(0.9), a.probability(above: 10)], 'rain.png')
