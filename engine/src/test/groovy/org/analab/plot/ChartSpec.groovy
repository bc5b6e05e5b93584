package org.analab.plot

import static org.analab.plot.Pictures.SQUARE
import static org.analab.plot.Pictures.colours
import static org.analab.plot.Pictures.field
import static org.analab.plot.Pictures.panels
import static org.analab.plot.Pictures.refusal
import static org.analab.plot.Pictures.texts

import java.awt.Color
import org.analab.core.Monitor
import org.analab.core.Quantity
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.plot.option.Chart
import org.analab.plot.panel.SeriesThinning
import org.analab.plot.view.Canvas
import spock.lang.Specification

class ChartSpec extends Specification {
    static final List ROWS = [1, 2, 3].collectMany { [[n: it, cost: 10**it, by: 'a'], [n: it, cost: it, by: 'b']] }

    def 'each group is a series, and a logarithmic axis places its values'() {
        when:
        def series = panels(ROWS, x: 'n', y: 'cost', by: 'by', log: 'y')[0].series()

        then:
        series*.label() == ['a', 'b']
        series[0].y().toList() == [1d, 2d, 3d]
    }

    def 'with no options, #what'() {
        expect:
        panels(data)*.series()*.collect { it.style().name() } == styles

        where:
        what                             | data                                   | styles
        'few ordered points are joined'  | [1, 4, 9]                              | [['BOTH']]
        'many make a line'               | (1..100) as double[]                   | [['LINE']]
        'unordered ones stay points'     | [[2, 1], [1, 5], [3, 2]]               | [['POINTS']]
        'names get bars'                 | [s: ['a', 'b'], t: [1, 2]]             | [['BARS']]
        'long names get bars sideways'   | [s: ['a' * 30, 'b' * 30], t: [1, 2]]   | [['SIDEWAYS_BARS']]
        'like columns share a panel'     | [t: [1, 2], a: [1, 2], b: [3, 4]]      | [['BOTH', 'BOTH']]
        'unlike columns get one each'    | [t: [1, 2], a: [1, 2], b: [3e4, 4e4]]  | [['BOTH'], ['BOTH']]
    }

    def 'lengths are shown in their unit'() {
        expect:
        texts([100, 200, 300].collect { [length: Quantity.km(it), rmse: it / 70] }).containsAll(['length (km)', '200'])
    }

    def 'a bar reaches from zero to its value'() {
        when:
        def figure = Figure.of([s: ['a'], t: [3]], [yrange: [-5, 5]])
        def seen = colours(figure, [0.47, 0.53, 0.77, 0.83].collect { [0.4, it] })

        then:
        seen.collect { it == Color.WHITE } == [true, false, false, true]
    }

    def 'error bars reach one deviation each way'() {
        when:
        def spreads = panels([x: [1, 2], y: [5, 6], sd: [1, 2]], error: 'sd')[0].series()[0].spreads()

        then:
        [spreads.yLow(), spreads.yHigh()]*.toList() == [[4d, 4d], [6d, 8d]]
    }

    def 'a histogram counts every value once'() {
        when:
        def series = panels(new Random(1).doubles(500).toArray(), style: 'histogram')[0].series()[0]

        then:
        series.y().sum() == 500
        series.x().every { it > 0 && it < 1 }
    }

    def 'an overlay finds its names on the axis, which runs #direction'() {
        given:
        def rows = [[name: first, value: 1], [name: 'B', value: 2]]

        when:
        def drawn = panels(rows, over: [[name: 'B', value: 5]])[0].series().last()

        then:
        [drawn.x()[0], drawn.y()[0]]*.abs() == place
        refusal(rows, over: [[name: 'C', value: 5]]).contains("'C'")

        where:
        direction | first     | place
        'across'  | 'A'       | [1d, 5d]
        'down'    | 'A' * 40  | [5d, 1d]
    }

    def 'a path over a field is drawn at its own coordinates'() {
        given:
        def path = Chart.of([[1, 1], [7, 3]], [color: '#00ff00'])

        expect:
        colours(Figure.of(field(SQUARE) { it.x() }, [over: path]), [[0.7, 0.3]]) == [Color.GREEN]
    }

    def 'outlines are closed, each by itself'() {
        given:
        def corners = [x: [0, 1, 0, 5, 6, 5], y: [0, 0, 1, 5, 5, 6], tile: [1, 1, 1, 2, 2, 2]]

        when:
        def drawn = panels(field(SQUARE) { 0 }, over: Chart.of(corners, [by: 'tile', style: 'outline']))[0].series()

        then:
        drawn*.x()*.toList() == [[0, 1, 0, 0, Double.NaN, 5, 6, 5, 5, Double.NaN]*.toDouble()]
    }

    def 'a track over the date line does not streak across a global map'() {
        given:
        def globe = Grid.latLon(Axis.regular(-60, 30, 5), Axis.regular(0, 30, 12))

        expect:
        panels(field(globe) { 0 }, over: [[160, 1], [175, 2], [190, 3]])[0].series()[0].y().toList() ==
                [1d, 2d, Double.NaN, 3d]
    }

    def 'a very long line keeps its spike'() {
        given:
        double[] values = new double[20_000]
        values[12_345] = 1
        def panel = panels(values)[0]

        when:
        def thinned = SeriesThinning.of(panel.series()[0],
                Canvas.measuring(Figure.of([1, 2]).layout().area(0), panel.view()))

        then:
        thinned.y().length < 4000
        thinned.y().sum() == 1
    }

    def 'values that a logarithmic axis cannot show are reported'() {
        given:
        def monitor = Mock(Monitor) { watch(_) >> { callRealMethod() } }

        when:
        monitor.watch { Figure.of([1, 0, 5], [log: 'y']) }

        then:
        1 * monitor.warn('The logarithmic axis leaves out 1 value of value at or below zero.')
    }

    def 'it refuses #options'() {
        expect:
        refusal(options, subject).contains(message)

        where:
        subject             | options                   | message
        ROWS                | [titel: 'x']              | "Did you mean 'title'?"
        ROWS                | [y: 'cots']               | "Did you mean 'cost'?"
        ROWS                | [levels: 5]               | 'levels: has no effect on this plot'
        ROWS                | [style: 'lines']          | "Did you mean 'line'?"
        ROWS                | [y: 'by']                 | "'a' in column 'by' is not a number"
        ROWS                | [size: 10]                | 'from 200 to 8000 pixels'
        ROWS                | [color: 'rde']            | "Did you mean 'red'?"
        [-1, -2]            | [log: 'y']                | 'needs values above zero'
        field(SQUARE) { 1 } | [x: 'n']                  | 'x: has no effect'
        field(SQUARE) { 1 } | [level: 500]              | 'It is for grids with levels'
        field(SQUARE) { 1 } | [coast: false]            | 'It is for geographic maps'
        field(SQUARE) { 1 } | [range: [5, 1]]           | 'as in range: [-10, 10]'
        field(SQUARE) { 1 } | [levels: [2, 1]]          | 'ascending levels'
        field(SQUARE) { 1 } | [palette: 'virdis']       | "Did you mean 'viridis'?"
        []                  | [:]                       | 'nothing to plot'
        [a: [1], b: [1, 2]] | [:]                       | 'Give every column the same length'
        42                  | [:]                       | 'cannot be plotted'
    }
}
