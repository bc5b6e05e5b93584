// Exercise 3. Does the analysis at a place depend on the grid around it? Refine the grid, then shrink it.
step = param('step', 1.5d)
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background 5
backgroundError gaussian(length: param('length', 200.km), sigma: 2)

analyzeOn = { scheme, degrees, spacing ->
    grid center: [41.5, -75], nlat: 2 * Math.round(degrees / spacing) + 1, nlon: 2 * Math.round(degrees / spacing) + 1,
            dlat: spacing, dlon: 1.5 * spacing
    analyze scheme, quiet: true
}
coarse = analyzeOn(oi, 3, step)
fine = analyzeOn(oi, 3, step / 8)
small = analyzeOn(oi, 1.5, step / 8)
change = small.field - fine.field.on(small.field.grid)
lost = coarse.field.on(fine.field.grid) - fine.field
plot(['Coarse grid': coarse, 'Eight times finer': fine, 'Coarse, interpolated, minus fine': lost,
      'A quarter of the area': small, 'The same area of the large domain': fine.field.on(small.field.grid),
      'Small domain minus large': change],
        'exercise-3.png', stations: 'marks', columns: 3)

// oi takes its covariances at the stations, so a finer grid only draws the same function better.
assert (fine.field.on(coarse.field.grid) - coarse.field).maxAbs < 1e-9
// blue sees the stations through the grid. Its interpolation error falls with the square of the spacing.
coarseGap = (analyzeOn(blue, 3, step).field - coarse.field).rms
fineGap = (analyzeOn(blue, 3, step / 8).field - fine.field).rms
printf 'blue differs from oi by %.3f degC on the coarse grid, and by %.3f on the fine one%n', coarseGap, fineGap
assert fineGap < coarseGap / 16
// A smaller domain loses the stations outside it, which its edges feel most.
centre = Math.abs(change.at(lat: 41.5, lon: -75))
printf 'The small domain changes its centre by %.2f degC, and its edge by up to %.2f%n', centre, change.maxAbs
assert centre < change.maxAbs / 4
