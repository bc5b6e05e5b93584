// How far up and sideways does a radiosonde reach? Three ascents sample a warm layer that slopes upwards to the north.
vertical = param('verticalLength', 1500.m)
grid lat: [44, 56], lon: [0, 20], dlat: 0.5, dlon: 0.5, levels: [0, 500, 1000, 1500, 2250, 3000, 4000, 5000, 6500]*.m
standard = { p -> 15 - 0.0065 * p.level }
background standard, units: 'degC'
backgroundError gaussian(length: 400.km, sigma: 2, verticalLength: vertical)

warmth = { p -> 4 * Math.exp(-((p.level - 2500 - 300 * (p.lat - 50)) / 1200)**2 - ((p.lon - 10) / 8)**2) }
sites = [[station: 'south', lat: 46.5, lon: 10], [station: 'middle', lat: 50, lon: 10],
         [station: 'north', lat: 53.5, lon: 10]]
ascents = sites.collectMany { site -> (250..6000).step(500).collect { site + [level: it] } }
observations ascents.collect { it + [T: standard(it) + warmth(it)] }, variable: 'T', units: 'degC', sigma: 0.5

a = analyze psas
plot(['Increment at 2250 m': chart(a, show: 'increment', level: 2250.m),
      'Increment along 10°E': chart(a, show: 'increment', section: [lon: 10]),
      'Error along 10°E': chart(a, show: 'error', section: [lon: 10]),
      'Profile at the middle station': chart(a, profile: [lat: 50, lon: 10])], 'three-dimensions.png')

truth = field(units: 'degC') { p -> standard(p) + warmth(p) }
(before, after) = [(a.background - truth).rms, (a.field - truth).rms]
printf 'Error over the whole volume: %.2f degC before, %.2f after%n', before, after

if (param()) { return }     // The checks below are for the default parameters.
assert after < before
// The iteration reaches the same answer as the direct solution.
assert (a.field - analyze(blue, quiet: true).field).maxAbs < 2e-4
