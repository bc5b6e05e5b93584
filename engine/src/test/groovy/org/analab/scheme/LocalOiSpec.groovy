package org.analab.scheme

import static org.analab.linear.Mat.gap

import org.analab.analysis.Analysis
import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Scheme
import org.analab.core.Quantity
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.linear.Mat

class LocalOiSpec extends AnalysisSpecification {
    static final ROWS = scattered(30, 40, 1, 8).each { it.value += 3 * Math.sin(it.x / 4) }

    static Analysis analyzed(List<Map> rows, Scheme scheme, Grid grid = Grid.line(Axis.regular(0, 0.1, 400), true)) {
        experiment(grid, observed(rows, 0.5), 0, gaussian(4, 2)).analyze(scheme)
    }

    static double roughness(Analysis a) {
        def v = a.field.values
        (1..<v.length - 1).collect { Math.abs(v[it - 1] - 2 * v[it] + v[it + 1]) }.max()
    }

    def 'with no overlap each box is the OI of its own stations, and the seam shows'() {
        given:
        def a = analyzed(ROWS, Scheme.oiInBoxes([2], null))
        def (west, east) = ROWS.split { it.x < 19.95 }.collect { analyzed(it, Scheme.oi()) }

        expect:
        gap(a.field.values, west.field.values[0..199] + east.field.values[200..399]) < 1e-10
        gap(a.error.values, west.error.values[0..199] + east.error.values[200..399]) < 1e-10
        roughness(a) > 10 * roughness(analyzed(ROWS, Scheme.oi()))
    }

    def 'overlapping boxes are blended smoothly, and a wide overlap gives the global OI'() {
        given:
        def whole = analyzed(ROWS, Scheme.oi())

        expect:
        roughness(analyzed(ROWS, Scheme.oiInBoxes([4], Quantity.bare(3)))) < 2 * roughness(whole)
        (analyzed(ROWS, Scheme.oiInBoxes([4], Quantity.bare(40))).field - whole.field).maxAbs < 1e-10
    }

    def 'boxes overlap across the join of a periodic grid'() {
        given:
        def ring = Grid.line(Axis.regular(0, 1, 40).periodic(40), true)
        def a = analyzed([[x: 39, value: 1]], Scheme.oiInBoxes([4], Quantity.bare(4)), ring)

        expect:
        gap([a.field[0]], [4 * Math.exp(-1d / 16) / 4.25]) < 1e-10
    }

    def 'nearest analyzes each point from its nearest stations alone'() {
        given:
        def a = analyzed(ROWS, Scheme.oiFromNearest(4))
        def own = analyzed(ROWS.toSorted { Math.abs(it.x - point / 10) }.take(4), Scheme.oi())

        expect:
        gap([a.field[point], a.error[point]], [own.field[point], own.error[point]]) < 1e-10

        where:
        point << [0, 137, 399]
    }

    def 'the gain of #scheme makes its increment'() {
        given:
        def rows = scattered(25, 9, 8, 2)
        def a = analyzed(rows, scheme, plane(9, 8))

        expect:
        gap((Mat.of(a.gain) * Mat.column(rows*.value)).values, a.increment.values) < 1e-10

        where:
        scheme << [Scheme.oi(), Scheme.oiFromNearest(6), Scheme.oiInBoxes([6], Quantity.bare(1.5))]
    }
}
