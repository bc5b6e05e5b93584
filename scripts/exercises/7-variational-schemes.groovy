// Exercise 7. Five ways to minimize a cost, and two to solve directly. Which give the same analysis, and how soon?
filter = vaf(order: param('order', 20), length: param('length', 300.km))
grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError gaussian(length: 200.km, sigma: 2)

table = compare blue, oi, var3d, van, psas, cvt, filter
plot table, 'exercise-7.png'
(reference, atStations, standard, noInverse, dual, transformed, filtered) = table.analyses
plot(['oi minus blue': atStations.field - reference.field, 'vaf minus blue': filtered.field - reference.field],
        'exercise-7-maps.png')

// Four of them minimize the cost that blue solves, and end within 1e-4 sigma_b of it.
[standard, noInverse, dual, transformed].each { assert (it.field - reference.field).maxAbs < 2e-4 }
// oi has another H, and a cut filter another B: they have converged too, but to answers of their own.
[atStations, filtered].each { assert it.converged && (it.field - reference.field).maxAbs > 2e-4 }
