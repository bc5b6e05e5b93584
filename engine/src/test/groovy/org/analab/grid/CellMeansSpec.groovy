package org.analab.grid

import spock.lang.Specification

class CellMeansSpec extends Specification {
    static final COARSE = Grid.latLon(Axis.regular(60, 0.5, 4), Axis.regular(10, 1, 5))

    def 'each point takes the mean of the #n x #n pixels of its cell, but for the masked ones'() {
        given:
        def fine = Grid.latLon(Axis.regular(59.75 + 0.25 / n, 0.5 / n, 4 * n),
                Axis.regular(9.5 + 0.5 / n, 1 / n, 5 * n))
        double[] heights = new Random(n).doubles(fine.size()).map { it < 0.1d ? Double.NaN : 1000 * it }.toArray()
        def means = Field.of(fine, heights, 'h', 'm').averagedOn(COARSE)

        expect:
        (0..<20).every { cell ->
            def own = [0..<n, 0..<n].combinations { i, j ->
                    heights[(cell.intdiv(5) * n + j) * 5 * n + cell % 5 * n + i] }
            (means[cell] - own.findAll { !it.naN }.average()).abs() < 1e-9
        }

        where:
        n << [2, 5, 16]
    }

    def 'a wave as long as a cell is averaged away, on #grid'() {
        given:
        def fine = of(Grid.latLon(Axis.regular(-4, 0.25, 33),
                Axis.regular(0, 0.1, 3600))) { 100 * Math.cos(Math.PI * it.x()) + it.y() }

        expect:
        (fine.averagedOn(grid) - of(grid) { it.y() }).maxAbs < 0.1
        fine.on(grid).max > 90

        where: 'the cells lie across the seam, and those of the second run from south to north'
        grid << [
            Grid.latLon(Axis.regular(-2, 2, 3), Axis.regular(-2, 2, 3)),
            Grid.projected(Axis.of(0, 1), Axis.of(0, 1),
                    new Projection(2, 2, [0, 2, 0, 2] as double[], [2, 2, 0, 0] as double[], [:])),
        ]
    }

    def 'a terrain that is no finer is interpolated, and points beyond it are masked'() {
        given:
        def alike = of(Grid.latLon(Axis.regular(59.9, 0.5, 4), Axis.regular(9.7, 1, 6))) { it.x()**2 }
        def part = of(Grid.latLon(Axis.regular(59, 0.1, 40), Axis.regular(9, 0.1, 28))) { 7 }

        expect:
        alike.averagedOn(COARSE).values == alike.on(COARSE).values
        part.averagedOn(COARSE).values[0..4] == [7, 7, Double.NaN, Double.NaN, Double.NaN]
    }

    private static Field of(Grid grid, Closure function) {
        Field.of(grid, (0..<grid.size()).collect { function(grid.position(it)) } as double[], 'h', 'm')
    }
}
