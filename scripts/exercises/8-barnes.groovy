// Exercise 8. Barnes's method takes a mean of the stations, weighted by distance alone. What does OI know better?
//
// a. Run the script. Where do the two maps differ most: among the stations, or far from them? Why?
// b. Try passes=1 and passes=4. Score each with crossValidate(scheme: ...), and compare with crossValidate(scheme: oi).
// c. Take a line with one station of 10 °C at x = 100 km, and five of 0 °C at x = 300 km. The background is 5 °C.
//    Guess the value half way between them. What do OI and one pass of Barnes give? Explain the difference.
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError gaussian(length: 200.km, sigma: 2)      // only OI uses this

simple = analyze barnes(length: param('length', 150.km), passes: param('passes', 2), gamma: param('gamma', 0.3))
optimal = analyze oi
plot(['Barnes': simple, 'OI': optimal, 'Barnes minus OI': simple.field - optimal.field], 'exercise-8.png',
        stations: 'marks', columns: 3)
