// Answers to exercise 7.
grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean
backgroundError soar(length: 100.km, sigma: 2)
exact = analyze blue, quiet: true
standard = analyze var3d(minimizer: conjugateGradient, iterations: 5000), quiet: true
noInverse = analyze van(iterations: 5000, preconditioner: none), quiet: true
dual = analyze psas(preconditioner: none), quiet: true
transformed = analyze cvt, quiet: true

// a. All four reach the BLUE. cvt and psas need a few tens of iterations, and the other two need far more.
for (a in [standard, noInverse, dual, transformed]) {
    assert (a.field - exact.field).maxAbs < 2e-4
}
assert standard.iterations > 5 * transformed.iterations && noInverse.iterations > 5 * dual.iterations

// b. A large condition number means many iterations. A smooth B has tiny eigenvalues, and they spoil the Hessians of
//    var3d and van. A shorter length makes B less smooth, so these two gain most. The Hessian of cvt has no eigenvalue
//    below 1, whatever B is. That is why forecast centres use it.
shorter = whatIf(length: 25.km, scheme: var3d(minimizer: conjugateGradient), quiet: true)
assert shorter.iterations < standard.iterations / 4
assert standard.conditionNumber > 100 * transformed.conditionNumber

// c. Newton's step solves the whole linear system, just as blue does. So one iteration is all the work. For a real
//    model, that system is too large to solve directly, and this was the reason to iterate.
assert analyze(var3d(minimizer: newton), quiet: true).iterations <= 2

// d. No. They have converged, but to other answers. oi has another H, and a cut filter is another B.
atStations = analyze oi, quiet: true
filtered = analyze vaf(order: 20, length: 150.km), quiet: true
plot(['oi minus blue': atStations.field - exact.field, 'vaf minus blue': filtered.field - exact.field], 'answer-7.png')
assert filtered.converged && (filtered.field - exact.field).maxAbs > 0.01
