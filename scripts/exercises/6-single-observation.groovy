// Exercise 6. What does one observation do? It reads 10 °C, at a place where the background has 5 °C.
//
// a. Before you run the script, compute the increment and the error of the analysis at the station.
// b. How large is the increment one length north of the station? Compute it, and then read it with a.increment.at.
// c. Try sigmaO=0.1, sigmaO=10 and length=80.km. Which change the height of the increment, and which its width?
// d. Suppose that you have no forecast, and write: background mean. What is the analysis now, and why?
grid center: [41.5, -75.0], nlat: 41, nlon: 41, dlat: 0.15, dlon: 0.225
observations([[lat: 41.5, lon: -75, T: 10]], variable: 'T', units: 'degC', sigma: param('sigmaO', 1.0))
backgroundError gaussian(length: param('length', 200.km), sigma: param('sigmaB', 2.0))
background { p -> 5 - 1.5 * (p.lat - 41.5) }

a = analyze oi, quiet: true
printf 'At the station, the increment is %.2f °C and the error is %.2f °C%n',
        a.increment.at(lat: 41.5, lon: -75), a.error.at(lat: 41.5, lon: -75)
plot a, 'exercise-6.png', show: ['background', 'analysis', 'increment', 'error']
