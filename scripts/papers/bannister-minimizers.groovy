// How does each minimizer find the bottom? After R. Bannister's two lectures on 3d-Var (2010), figures 16 to 18.
// With two grid points the whole cost function fits on a page.
gamma = param('correlation', 0.9d)
(y1, y2, sigma) = [3d, 1d, 1.5d]
grid x: [0, 1], step: 1
background 0
backgroundError matrix([[1, gamma], [gamma, 1]])
observations([[x: 0, value: y1], [x: 1, value: y2]], sigma: sigma)

minimizers = ['steepest descent': steepestDescent, 'conjugate gradient': conjugateGradient, Newton: newton]
plain = minimizers.collectEntries { name, way -> [name, analyze(var3d(minimizer: way), quiet: true)] }
transformed = minimizers.collectEntries { name, way -> [name, analyze(cvt(minimizer: way), quiet: true)] }
minimizers.keySet().each { name ->
    printf '%-18s  %2d iterations in var3d, %2d in cvt%n', name, plain[name].iterations, transformed[name].iterations
}

// The errors of the sum and the difference of the two points are independent. Scaled, they are control variables.
(wide, narrow) = [Math.sqrt(2 + 2 * gamma), Math.sqrt(2 - 2 * gamma)]
control = { x1, x2 -> [(x1 + x2) / wide, (x1 - x2) / narrow] }
state = { c1, c2 -> [(wide * c1 + narrow * c2) / 2, (wide * c1 - narrow * c2) / 2] }
cost = { x1, x2 -> (control(x1, x2).sum { it**2 } + ((x1 - y1)**2 + (x2 - y2)**2) / sigma**2) / 2 }
paths = { results, place ->
    results.collectEntries { name, a ->
        [name, chart((0..Math.min(a.iterations, 20)).collect { place(*a.iterate(it).field.values) }, style: 'both')]
    }
}

least = plain.Newton.cost.total
grid x: [-0.1, 1.2], y: [-0.1, 1.2], step: 0.02
inState = chart(field(name: 'J − least J') { p -> cost(p.x, p.y) - least },
        over: paths(plain) { x1, x2 -> [x1, x2] },
        xlabel: 'increment at point 1', ylabel: 'increment at point 2',
        title: sprintf('var3d: condition number %.1f', plain.Newton.conditionNumber))
grid x: [-0.1, 1.2], y: [-0.5, 0.8], step: 0.02
inControl = chart(field(name: 'J − least J') { p -> cost(*state(p.x, p.y)) - least },
        over: paths(transformed, control),
        xlabel: 'control variable 1', ylabel: 'control variable 2',
        title: sprintf('cvt: condition number %.1f', transformed.Newton.conditionNumber))
plot([inState, inControl], 'minimizers.png', palette: 'grey', levels: (0..12).collect { 0.02 * it**2 })

if (param()) { return }     // The checks below are for the default parameters.
assert Math.abs(cost(*plain.Newton.field.values) - least) < 1e-12
assert plain.Newton.iterations == 1
assert plain['conjugate gradient'].iterations <= 2
// The eigenvalues of B are 1 + gamma and 1 - gamma, and each observation adds 1 / sigma^2 to the Hessian.
(large, small) = [1 + gamma.abs(), 1 - gamma.abs()]
assert Math.abs(plain.Newton.conditionNumber - (1 / small + 1 / sigma**2) / (1 / large + 1 / sigma**2)) < 1e-6
assert Math.abs(transformed.Newton.conditionNumber - (1 + large / sigma**2) / (1 + small / sigma**2)) < 1e-6
