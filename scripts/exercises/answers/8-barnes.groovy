// Answers to exercise 8.
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError gaussian(length: 200.km, sigma: 2)

// a. Far from the stations, as over the sea. OI goes back to the background there. Barnes's weights always add up to 1,
//    so it carries the value of the nearest stations outwards, however far away they are.
difference = abs(analyze(barnes(length: 150.km), quiet: true).field - analyze(oi, quiet: true).field)
assert difference.at(lat: 38.5, lon: -70.5) > 3 * difference.at(lat: 41, lon: -74)

// b. One pass is too smooth. More passes fit the stations more closely, and in the end also their errors. With well
//    chosen settings, Barnes is about as good as OI on this even network.
scores = []
for (scheme in [barnes(length: 150.km, passes: 1), barnes(length: 150.km), barnes(length: 150.km, passes: 4), oi]) {
    scores << [scheme: scheme.toString(), rmse: crossValidate(scheme: scheme, quiet: true).rmse]
}
println Table.of(scores)
assert scores[0].rmse > scores[1].rmse && scores[0].rmse > scores[3].rmse

// c. Barnes gives each station one vote, so it gets 10 / 6 = 1.7 °C. OI knows that the five stations say almost the
//    same thing. It gives them together little more weight than the single station, and stays near 5 °C.
reset
grid x: [0.km, 400.km], step: 10.km
background 5
backgroundError gaussian(length: 150.km, sigma: 3)
observations(variable: 'T', sigma: 1) {
    at x: 100.km, value: 10
    for (name in ['A', 'B', 'C', 'D', 'E']) {
        at x: 300.km, value: 0, station: name
    }
}
simple = analyze barnes(length: 150.km, passes: 1), quiet: true
optimal = analyze oi, quiet: true
plot optimal, 'answer-8.png', over: ['Barnes': simple.field]
assert abs(simple.at(x: 200.km) - 10 / 6) < 1e-9
assert abs(optimal.at(x: 200.km) - 5) < 0.5
