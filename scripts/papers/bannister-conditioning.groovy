// Why does 3D-Var change its variable before it minimizes? After R. Bannister's two lectures on 3d-Var (2010),
// section G. var3d descends in the increment itself, and cvt in a variable whose background errors are uncorrelated.
grid center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45
observations 'surface-1995-03-18T03.csv', variable: 'T', units: 'degC', sigma: 1
exclude 'HVN', 'MWN'
background mean

println 'length   scheme   condition number   iterations'
gaps = []
rows = param('lengths', [25.km, 50.km, 100.km, 200.km]).collectMany { length ->
    backgroundError soar(length: length, sigma: 2)
    same = [minimizer: conjugateGradient, iterations: 5000]
    plain = analyze var3d(same), quiet: true
    transformed = analyze cvt(same), quiet: true
    gaps << (plain.field - transformed.field).maxAbs
    [plain, transformed].collect { a ->
        printf '%6s   %-6s %18.0f %12d%n', length, a.scheme.name, a.conditionNumber, a.iterations
        [length: length, scheme: a.scheme.name, condition: a.conditionNumber, iterations: a.iterations]
    }
}
plot([chart(rows, y: 'condition', title: 'Condition number of the Hessian', ylabel: 'condition number'),
      chart(rows, y: 'iterations', title: 'Conjugate-gradient iterations')],
        'conditioning.png', x: 'length', by: 'scheme', log: 'xy')

if (param()) { return }     // The checks below are for the default parameters.
// Both reach the same analysis, each to within 1e-4 sigma_b.
assert gaps.max() < 4e-4
// A smooth B has tiny eigenvalues, which its inverse turns into huge ones. The Hessian of cvt has none below 1.
gains = rows.collate(2).sort { it[0].length }.collect { inverted, whitened ->
    assert inverted.iterations > whitened.iterations
    inverted.condition / whitened.condition
}
// The longer the correlations, the more the transform gains.
assert gains.first() > 1 && gains == gains.toSorted()
