package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification
import org.analab.grid.Field

/** Random members of two variables on a small plane, with the dense formulas for them. */
abstract class EnsembleSpecification extends ScriptSpecification {
    static final int NX = 9
    static final int POINTS = NX * 5
    static final double SIGMA = 0.7

    /** Each member's T and then its q. */
    List<double[]> members
    List<Map> rows

    /** Declares them, and observations of T between the grid points. */
    void declare(int count, int observations, String options = '') {
        def random = new Random(count)
        members = (1..count).collect { (1..2 * POINTS).collect { 3 + random.nextGaussian() } as double[] }
        rows = (1..observations).collect {
            [station: "S$it".toString(), x: 8 * random.nextDouble(), y: 4 * random.nextDouble(),
             T: 3 + random.nextGaussian()]
        }
        run 'grid x: [0, 8], y: [0, 4], step: 1'
        def grid = session.experiment.grid().get()
        ['T', 'q'].eachWithIndex { name, v ->
            run('{ fields, name -> background fields, name: name }')(
                    members.collect { Field.of(grid, it[v * POINTS..<(v + 1) * POINTS] as double[], name, '') }, name)
        }
        run('{ rows, more -> observations([variable: "T", sigma: 0.7] + more, rows) }')(
                rows, run("[${options ?: ':'}]"))
    }

    static Dense matrix(int rows, int columns, Closure entry) {
        new Dense((0..<rows).collect { i -> (0..<columns).collect { entry(i, it) } } as double[][])
    }

    /** Gaspari and Cohn (1999), equation 4.10, between an entry of the state and a place. */
    static double taper(int entry, double x, double y, double length) {
        double z = Math.hypot(entry % NX - x, (entry % POINTS).intdiv(NX) - y) / length
        z >= 2 ? 0 : z <= 1 ? -z**5 / 4 + z**4 / 2 + 5 * z**3 / 8 - 5 * z**2 / 3d + 1
                : z**5 / 12d - z**4 / 2 + 5 * z**3 / 8 + 5 * z**2 / 3d - 5 * z + 4 - 2 / (3 * z)
    }

    List<Double> getMean() {
        (0..<2 * POINTS).collect { entry -> members.sum { it[entry] } / members.size() }
    }

    /** The members' covariance. */
    Dense getP() {
        def centre = mean
        double root = Math.sqrt(members.size() - 1)
        def x = matrix(2 * POINTS, members.size()) { i, k -> (members[k][i] - centre[i]) / root }
        x.mult(x.transpose())
    }

    Dense getH() {
        matrix(rows.size(), 2 * POINTS) { i, j ->
            Math.max(0d, 1 - Math.abs(rows[i].x - j % NX)) * Math.max(0d, 1 - Math.abs(rows[i].y - j.intdiv(NX))) *
                    (j < POINTS ? 1 : 0)
        }
    }

    /** The BLUE and its standard deviations, with R given entry by entry. */
    List<List<Double>> blue(Dense b, Closure r = { i, j -> i == j ? SIGMA * SIGMA : 0 }, Dense seen = h) {
        def centre = mean
        def xb = matrix(centre.size(), 1) { i, j -> centre[i] }
        def hb = seen.mult(b)
        def s = hb.mult(seen.transpose()) - matrix(rows.size(), rows.size()) { i, j -> -r(i, j) }
        def k = s.solve(hb).transpose()
        def xa = xb - k.mult(seen.mult(xb) - matrix(rows.size(), 1) { i, j -> rows[i].T })
        def a = b - k.mult(hb)
        [centre.indices.collect { xa.at(it, 0) }, centre.indices.collect { Math.sqrt(a.at(it, it)) }]
    }

    /** A property of both variables, as one state. */
    static List<Double> state(result, String property) {
        ['T', 'q'].collectMany { result[it]."$property".values as List }
    }

    static double gap(List<Double> values, List<Double> expected) {
        assert values.size() == expected.size()
        [values, expected].transpose().collect { Math.abs(it[0] - it[1]) }.max()
    }
}
