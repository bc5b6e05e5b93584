// Exercise 3. Does the analysis at a place depend on the grid around it?
//
// a. Run the script. The centre is a point of both grids. Does the finer grid change the value there? Why?
// b. Put blue in place of oi. How far is it from oi, on each grid? The rms of a difference is (a.field - b.field).rms.
// c. Make a fine grid of half the width and height. Where does its analysis differ from that of the large grid?
//    To subtract fields on different grids, interpolate one: large.field.on(small.field.grid).
step = param('step', 1.5)       // of the coarse grid, in degrees of latitude
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background 5
backgroundError gaussian(length: param('length', 200.km), sigma: 2)

grid lat: [38.5, 44.5], lon: [-79.5, -70.5], dlat: step, dlon: 1.5 * step
coarse = analyze oi, quiet: true
grid lat: [38.5, 44.5], lon: [-79.5, -70.5], dlat: step / 8, dlon: 1.5 * step / 8
fine = analyze oi, quiet: true
printf 'At the centre: %.3f °C on the coarse grid, and %.3f on the fine one%n',
        coarse.at(lat: 41.5, lon: -75), fine.at(lat: 41.5, lon: -75)
plot(['A coarse grid': coarse, 'Eight times finer': fine], 'exercise-3.png', stations: 'marks')
