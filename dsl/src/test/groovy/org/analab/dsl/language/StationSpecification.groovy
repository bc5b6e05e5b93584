package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

/** A seeded network on a plane, and the dense formulas for it, which share no code with the engine. */
abstract class StationSpecification extends ScriptSpecification {
    static final String GRID = 'grid x: [0.km, 100.km], y: [0.km, 100.km], step: 5.km'

    List<Map> rows

    /** Declares the stations, with a bias for each platform, and the B of {@link #b}. */
    void declare(int count, String background) {
        def random = new Random(count)
        rows = (0..<count).collect {
            double x = random.nextDouble(1e5)
            double y = random.nextDouble(1e5)
            double z = random.nextDouble(900)
            [station: "S$it".toString(), x: x, y: y, elevation: z, platform: it % 3,
             T: 3 * Math.sin(x / 1e4) * Math.cos(y / 1.5e4) - z / 200 + it % 3 + 0.5 * random.nextGaussian()]
        }
        run('binding').setVariable('rows', rows)
        run """observations rows, variable: 'T', sigma: 0.5, errors: [bias(sigma: 0.7, by: 'platform')]
               background $background
               backgroundError soar(length: 15.km, sigma: 2)"""
    }

    static double b(Map p, Map q, double length = 15e3, double sigma = 2) {
        double r = Math.hypot(p.x - q.x, p.y - q.y) / length
        (sigma * sigma * (1 + r)) / Math.exp(r)
    }

    static double shared(Map p, Map q) {
        p.platform == q.platform ? 0.49d : 0d
    }

    static Dense matrix(List down, List across, Closure entry) {
        new Dense(down.collect { p -> across.collect { q -> entry(p, q) } } as double[][])
    }

    static Dense s(List<Map> some, double length = 15e3, double sigma = 2, double own = 0.5) {
        matrix(some, some) { p, q -> b(p, q, length, sigma) + shared(p, q) + (p.is(q) ? own * own : 0) }
    }

    /** H, for grid points that are a step apart. */
    static Dense bilinear(List<Map> some, List<Map> points, double step) {
        matrix(some, points) { p, q -> hat(p.x - q.x, step).multiply(hat(p.y - q.y, step)) }
    }

    private static double hat(double offset, double step) {
        Math.max(0, 1 - Math.abs(offset) / step)
    }

    static Dense values(List<Map> some) {
        matrix(some, ['T']) { p, name -> p[name] }
    }

    /** The columns of trend('elevation', 'x'). */
    static Dense design(List<Map> some) {
        matrix(some, [0, 1, 2]) { p, c -> [1, p.elevation / 1e3, p.x / 1e5][c] }
    }

    /** Least squares on the kept stations, then OI of what is left. */
    static double predicted(List<Map> kept, Map site) {
        def slopes = design(kept).solve(values(kept))
        def w = s(kept).solve(values(kept) - design(kept).mult(slopes))
        design([site]).mult(slopes).at(0, 0) + matrix([site], kept) { p, q -> b(p, q) + shared(p, q) }.mult(w).at(0, 0)
    }

    static boolean near(List found, List expected, double tolerance = 1e-8) {
        assert found.size() == expected.size()
        assert [found, expected].transpose().collect { a, e -> Math.abs(a - e) }.max() < tolerance
        true
    }
}
