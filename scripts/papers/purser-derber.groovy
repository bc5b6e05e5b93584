// Purser and Derber, "Unified treatment of measurement bias and correlation in variational analysis with
// consideration of the preconditioning problem", section 4: preconditioning psas by clusters of observations.
random = new Random(param('seed', 1))

// Figure 1. A doubly periodic domain of 8 x 8 boxes, with 4 observations in each.
rows = [0..7, 0..7, 1..4].combinations { i, j, n -> [x: i + random.nextDouble(), y: j + random.nextDouble(), T: 0] }
grid x: [0, 7.875], y: [0, 7.875], step: 0.125, periodic: true
observations rows, variable: 'T', sigma: 1
background 0
backgroundError gaussian(length: 1.5, sigma: 10)
simulate seed: 1, quiet: true
squares = [0..7, 0..7].combinations { i, j ->
    [[0, 0], [1, 0], [1, 1], [0, 1]].collect { [box: 8 * i + j, x: i + it[0], y: j + it[1]] }
}.flatten()
plot rows, 'purser-derber-1.png', x: 'x', y: 'y', style: 'points', title: 'Boxes and observations', size: [760, 760],
        xrange: [0, 8], yrange: [0, 8], over: chart(squares, by: 'box', style: 'outline', color: 'black')

// Figure 2. Conjugate gradients with clusters of 2 x 2 boxes, in ever more staggered groupings.
// One grouping halves the condition number, but its seams spread the small eigenvalues, and so it loses in the end.
strategies = ['no clusters': none, '1 grouping': boxes(size: 1, groupings: 1),
              '2 groupings': boxes(size: 1, groupings: 2), '4 groupings': boxes(size: 1, groupings: 4)]
runs = strategies.collectEntries { name, p -> [name, analyze(psas(preconditioner: p), quiet: true)] }
conditions = runs.values()*.conditionNumber
labels = [runs.keySet().toList(), conditions].transpose().collect { name, c -> "$name: condition number ${c.round()}" }
traces = [labels, runs.values().toList()].transpose().collectMany { label, a ->
    println "$label, $a.iterations iterations"
    a.history.collect { [strategy: label, iteration: it.iteration, residual: it.gradient / a.history[0].gradient] }
}
plot traces, 'purser-derber-2.png', x: 'iteration', y: 'residual', by: 'strategy', log: 'y', style: 'line',
        title: 'Convergence of conjugate gradients'

// Figure 3. A polygon with too many observations is halved, and the rims of two such neighbours merge.
grid x: [0, 5], y: [0, 4], step: 0.1
rule = tiles(maxObservations: 100, size: 1)

/** Observations spread evenly over the hexagon of width 1 in the middle row whose centre is at this x. */
def hexagon(int centre, int count) {
    def tries = (1..2 * count).collect { [random.nextDouble(-0.5, 0.5), random.nextDouble(-0.58, 0.58)] }
    tries.findAll { dx, dy -> dx.abs() + Math.sqrt(3) * dy.abs() < 1 }.take(count)
            .collect { dx, dy -> [x: centre + dx, y: Math.sqrt(3) + dy, T: 0] }
}

def outlines(corners, String tiling, Map options = [:]) {
    chart([x: 'x', y: 'y', by: 'tile', style: 'outline', color: tiling] + options,
            corners.findAll { it.tiling == tiling })
}

frame = [xrange: [1.4, 3.6], yrange: [0.95, 2.5], color: 'black']
stages = ['(a) two hexagons': [60, 60], '(b) one refined': [200, 60], '(c) both refined': [200, 200]].collectEntries {
    title, counts ->
    observations hexagon(2, counts[0]) + hexagon(3, counts[1]), variable: 'T', sigma: 1
    [title, tilings(rule)]
}
plot stages.collectEntries { title, t -> [title, outlines(t.corners, 'red', frame)] }, 'purser-derber-3.png', columns: 3

// Figure 4. Red nuclei, with blue and green corners in turn. The nodes of each colour centre one tiling, and are
// the corners of the other two.
corners = stages.values().last().corners
colours = ['red', 'blue', 'green']
places = colours.collectEntries { c ->
    [c, corners.findAll { it.tiling == c }.collect { [x: it.x.round(6), y: it.y.round(6)] }]
}
nodes = colours.collect { c ->
    def (first, second) = colours - c
    chart(places[first].toSet().intersect(places[second]).toList(), x: 'x', y: 'y', style: 'points', color: c, label: c)
}
plot(['(a) the colouring': outlines(corners, 'red', frame + [over: nodes]),
      '(b) the three tilings': outlines(corners, 'red', frame + [color: 'red',
              over: [outlines(corners, 'blue'), outlines(corners, 'green')]])], 'purser-derber-4.png')

// The tilings on stations that crowd into three towns.
towns = [[80, 90], [210, 70], [170, 220]].collectMany { x, y ->
    (1..150).collect { [x + 12 * random.nextGaussian(), y + 12 * random.nextGaussian()] }
}
country = (1..450).collect { [random.nextDouble(300), random.nextDouble(300)] }
grid x: [0.km, 300.km], y: [0.km, 300.km], step: 3.km
observations((towns + country).collect { x, y -> [x: 1000 * x, y: 1000 * y, T: random.nextGaussian()] },
        variable: 'T', sigma: 1)
backgroundError gaussian(length: 20.km, sigma: 10)
adaptive = tiles(maxObservations: 100)
plot adaptive, 'purser-derber-towns.png'
println tilings(adaptive)
(plain, tiled) = [none, adaptive].collect { analyze psas(preconditioner: it), quiet: true }
println "In the towns: $plain.iterations iterations with no clusters, and $tiled.iterations with tiles"

if (param()) { return }     // The checks below are for the default parameters.
assert conditions == conditions.toSorted().reverse()
assert conditions.first() > 60 * conditions.last()
assert stages.values().collect { it.sizes[0].tiles } == [2, 1 + 6 + 1, 2 + 10 + 1]
assert tilings(adaptive).sizes.every { it.most <= 100 }
assert tiled.iterations < plain.iterations / 3
