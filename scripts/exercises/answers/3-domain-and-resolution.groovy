// Answers to exercise 3.
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background 5
backgroundError gaussian(length: 200.km, sigma: 2)

grid lat: [38.5, 44.5], lon: [-79.5, -70.5], nlat: 5, nlon: 5
coarse = analyze oi, quiet: true
coarseGap = (analyze(blue, quiet: true).field - coarse.field).rms
grid lat: [38.5, 44.5], lon: [-79.5, -70.5], nlat: 33, nlon: 33
fine = analyze oi, quiet: true
fineGap = (analyze(blue, quiet: true).field - fine.field).rms

// a. No. oi computes each grid point from the stations alone. A finer grid only draws the same function better.
assert (fine.field.on(coarse.field.grid) - coarse.field).maxAbs < 1e-9

// b. blue interpolates from the grid to the stations. The error of that falls quickly with the spacing.
printf 'blue differs from oi by %.3f °C on the coarse grid, and by %.3f on the fine one%n', coarseGap, fineGap
assert fineGap < coarseGap / 16

// c. The small grid loses the stations outside it. So the analysis changes most at its edges.
grid lat: [40, 43], lon: [-77.25, -72.75], nlat: 17, nlon: 17
small = analyze oi, quiet: true
change = small.field - fine.field.on(small.field.grid)
plot change, 'answer-3.png', title: 'Small domain minus large domain'
assert abs(change.at(lat: 41.5, lon: -75)) < change.maxAbs / 4
