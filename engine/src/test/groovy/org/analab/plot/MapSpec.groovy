package org.analab.plot

import static org.analab.plot.Pictures.DENMARK
import static org.analab.plot.Pictures.SQUARE
import static org.analab.plot.Pictures.colours
import static org.analab.plot.Pictures.field
import static org.analab.plot.Pictures.panels
import static org.analab.plot.Pictures.refusal
import static org.analab.plot.Pictures.texts

import java.awt.Color
import java.awt.geom.Path2D
import org.analab.core.Quantity
import org.analab.grid.Axis
import org.analab.grid.Field
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.grid.Projection
import org.analab.linear.DenseMatrix
import org.analab.plot.drawing.Theme
import org.analab.plot.map.ShownStations
import org.analab.plot.map.WindArrows
import org.analab.plot.map.WindBarbs
import org.analab.plot.option.Chart
import org.analab.plot.view.Canvas
import spock.lang.Specification

class MapSpec extends Specification {
    static final Map TWO_BANDS = [levels: [-1, 0, 1], palette: 'balance']
    static final Color BLUE = new Color(0x2166ac)
    static final Color RED = new Color(0xb2182b)

    def 'each place has the colour of its value, and masked points are grey'() {
        given:
        def values = field(SQUARE) { it.x() > 7 && it.y() > 7 ? Double.NaN : (it.y() - 3) / 7 }

        expect:
        colours(Figure.of(values, TWO_BANDS), [[0.1, 0.28], [0.1, 0.32], [0.9, 0.73], [0.9, 0.77]]) ==
                [BLUE, RED, RED, Theme.MASK]
    }

    def 'a map has the aspect of the earth at its middle latitude, and degrees on its axes'() {
        given:
        def values = field(DENMARK) { it.y() }
        def frame = Figure.of(values).layout().area(0)

        expect:
        Math.abs(frame.width - frame.height * 12 * Math.cos(Math.toRadians(56.5)) / 6) <= 1
        texts(values).containsAll(['8°E', '20°E', '54°N', '59°N', 'T (K)'])
    }

    def 'a global field from 0 to 360 is centred on Greenwich and has no gap at its seam'() {
        given:
        def globe = Grid.latLon(Axis.regular(-90, 10, 19), Axis.regular(0, 10, 36))
        def figure = Figure.of(field(globe) { Math.cos(Math.toRadians(it.x())) }, TWO_BANDS + [coast: false])

        expect:
        colours(figure, [0.005, 0.49, 0.51, 0.995].collect { [it, 0.49] }) == [BLUE, RED, RED, BLUE]
    }

    def 'a polar cap is round, with east to the right of Greenwich'() {
        given:
        def cap = Grid.latLon(Axis.regular(60, 5, 7), Axis.regular(0, 10, 36))
        def figure = Figure.of(field(cap) { Math.sin(Math.toRadians(it.x())) }, TWO_BANDS + [coast: false])

        expect:
        colours(figure, [[0.72, 0.44], [0.28, 0.44], [0.03, 0.03]]) == [RED, BLUE, Color.WHITE]
    }

    def 'north is up on a projected grid whose rows run #direction'() {
        given:
        double[] lat = (0..<25).collect { 50 + sign * (it.intdiv(5) - 2) }
        double[] lon = (0..<25).collect { it % 5 + 0.1 * it.intdiv(5) }
        def grid = Grid.projected(Axis.regular(0, 1, 5), Axis.regular(0, 1, 5), new Projection(5, 5, lat, lon, [:]))
        def figure = Figure.of(field(grid) { (it.y() - 50) / 2 }, TWO_BANDS + [coast: false])

        expect:
        colours(figure, [[0.02, 0.8], [0.02, 0.2]]) == [RED, BLUE]

        where:
        direction | sign
        'north'   | 1
        'south'   | -1
    }

    def 'stations are drawn where they lie, and the doubted are named'() {
        given:
        def stations = [
            [station: 'A', x: 2, y: 2, value: 3.14, flag: 0], [station: 'B', x: 5, y: 8, value: -12.22, flag: 2],
            [station: 'C', x: 8, y: 3, value: 9, flag: 1], [station: 'D', x: 1, y: 9, value: 77.7, flag: 4],
        ]
        def values = field(SQUARE) { it.x() }
        def written = texts(values, stations: stations)

        expect:
        written.containsAll(['3.1', 'B −12.2', 'C 9.0', 'rejected (1)'])
        !written.any { it.contains('77') }
        colours(Figure.of(values, [stations: stations]), [[0.5, 0.8]]) == [ShownStations.Status.REJECTED.colour()]
    }

    def 'of the values at one place, only as many are written as have room'() {
        expect:
        texts(field(SQUARE) { it.x() }, stations: [[x: 5.5, y: 5, value: 3.3]] * 30).count('3.3') in 1..8
    }

    def 'a field of one value, or of none, can be drawn'() {
        expect:
        texts(field(SQUARE) { 280.5 }).contains('280.5')
        colours(Figure.of(field(SQUARE) { Double.NaN }), [[0.5, 0.5]]) == [Theme.MASK]
    }

    def 'a large noisy field is one picture in its SVG, and keeps its colours'() {
        given:
        def grid = Grid.plane(Axis.regular(0, 1, 500), Axis.regular(0, 1, 500), true)
        double[] values = new Random(1).doubles(grid.size(), -1, 1).toArray()
        Arrays.fill(values, 0, 25_000, 0.5d)
        def figure = Figure.of(Field.of(grid, values, 'T', ''), TWO_BANDS)

        expect:
        figure.svg().count('<image') == 1
        colours(figure, [[0.5, 0.05]]) == [RED]
    }

    def 'a level, a section and a profile cut the same field'() {
        given:
        def levels = new Levels([200, 500, 1000].collect { Quantity.hectopascals(it) })
        def values = field(DENMARK.withLevels(levels)) { it.x() + 2 * it.y() + it.level() }

        when:
        def (level, section, profile) = panels(values, level: 500, section: [lat: 55], profile: [lat: 55, lon: 10])

        then:
        Math.abs(level.layers().field().placed().surface().at(10, 55) - 620) < 1e-9
        Math.abs(section.layers().field().placed().surface().at(10, levels.heightOf(200)) - 320) < 1e-9
        profile.series()[0].x().collect { Math.round(it) } == [320L, 620L, 1120L]
        profile.series()[0].y()[0] > profile.series()[0].y()[2]
        [level, section, profile]*.title() == ['T, 500 hPa', 'T, along 55°N', 'T, at 55°N 10°E']
    }

    def 'depth runs downwards, in a profile and in a section'() {
        given:
        def sea = field(DENMARK.withLevels(Levels.depths([0, 100, 2000].collect { Quantity.metres(it) }))) {
            (1000 - it.level()) / 1000
        }
        def profile = panels(sea, profile: [lat: 55, lon: 10])[0]

        expect:
        profile.series()[0].y()[0] > profile.series()[0].y()[2]
        texts(sea, profile: [lat: 55, lon: 10]).containsAll(['depth (m)', '0', '2000'])
        colours(Figure.of(sea, TWO_BANDS + [section: [lat: 55]]), [[0.1, 0.55], [0.1, 0.45]]) == [RED, BLUE]
        panels(sea, level: 100)*.title() == ['T, 100 m depth']
    }

    def 'the station that fits worst is named, though nothing doubted it'() {
        given:
        def stations = (1..400).collect { [station: "S$it", x: it % 20 / 2, y: it / 40, value: it % 20 / 2 + 0.1] }
        stations << [station: 'OFF', x: 5.2, y: 5.2, value: -12.2]

        expect:
        texts(field(SQUARE) { it.x() }, stations: stations).findAll { it =~ /^(S\d|OFF)/ } == ['OFF −12.2']
    }

    def 'a 9 or a 6 on a steep isoline stands upright'() {
        when:
        def labels = Figure.of(field(SQUARE) { it.x() }, [levels: [4.5, 6, 9]]).svg()
                .findAll(/<g [^>]*italic[^>]*><text[^>]*>[\d.]+</).groupBy { it[-2] }

        then:
        labels['5'].every { it.contains('rotate') || it =~ /matrix\(-?0/ }
        (labels['6'] + labels['9']).every { !it.contains('rotate') && !(it =~ /matrix\(-?0/) }
    }

    def 'with range:, values beyond its end change no colour within it'() {
        given:
        def middle = { Closure values -> colours(Figure.of(field(SQUARE, values), [range: [0, 10]]), [[0.35, 0.5]]) }

        expect:
        middle { it.x() } == middle { it.x() < 1 ? -5 : it.x() }
    }

    def 'thousands of rejected stations leave the field in view'() {
        given:
        def random = new Random(2)
        def crowd = (1..5000).collect { [x: 4 + random.nextDouble(2), y: 4 + random.nextDouble(2), flag: 2] }
        def figure = Figure.of(field(SQUARE) { 0.5 }, TWO_BANDS + [stations: crowd])

        expect:
        colours(figure, crowd.take(500).collect { [0.4 + random.nextDouble(0.2), it.y / 10] }).count(RED) > 400
        texts(field(SQUARE) { 0.5 }, stations: crowd).contains('rejected (5,000)')
    }

    def 'a field over a map is drawn as labelled lines, with its highs and lows'() {
        given:
        def bump = { at, lon -> Math.exp(-((at.x() - lon) / 2)**2 - (at.y() - 56.5)**2) }
        def wider = Grid.latLon(Axis.regular(50, 0.25, 49), Axis.regular(360, 0.25, 101))
        def pressure = field(wider, 'hPa') { 1000 + 20 * bump(it, 371) - 12 * bump(it, 377) }.named('P')

        when:
        def written = texts(field(DENMARK) { it.y() }, over: Chart.of(pressure, [levels: [996, 1004]]))

        then:
        written.containsAll(['996', '1004', 'P (hPa)'])
        written.join(' ').with { contains('H 1020') && contains('L 988') }
        written.count { it in ['H', 'L'] } == 2
        refusal([1, 2], over: pressure).contains('needs a map')
        refusal(field(SQUARE) { 1 }, over: pressure).contains('the same kind of coordinates')
        refusal(field(DENMARK) { 1 }, over: Chart.of(pressure, [palette: 'grey'])).contains('has no effect')
    }

    def 'a barb of #knots knots has #pennants pennants and #feathers feathers'() {
        given:
        def filled = new Path2D.Float()
        def parts = { Path2D path ->
            int moves = 0
            for (def step = path.getPathIterator(null); !step.done; step.next()) {
                moves += step.currentSegment(new float[6]) == step.SEG_MOVETO ? 1 : 0
            }
            moves
        }

        expect:
        parts(WindBarbs.symbol(knots, filled)) == 1 + feathers
        parts(filled) == pennants

        where:
        knots | pennants | feathers
        2     | 0        | 0
        4     | 0        | 1
        26    | 0        | 3
        48    | 1        | 0
        115   | 2        | 2
    }

    def 'a matrix has a cell for each entry, with row 0 on top'() {
        given:
        def matrix = new DenseMatrix([[1, -1, -1], [-1, -1, 1]] as double[][], 3)

        expect:
        colours(Figure.of(matrix, [levels: [-2, -0.5, 0.5, 2]]),
                [[0.31, 0.55], [0.36, 0.55], [0.31, 0.45], [0.7, 0.45]]) == [RED, BLUE, BLUE, RED]
        texts(matrix).containsAll(['Matrix of 2 rows and 3 columns', 'row', 'column'])
        texts(new DenseMatrix([[1]] as double[][], 1)).contains('Matrix of 1 row and 1 column')
    }

    def 'a large matrix keeps its diagonal, and its small entries show'() {
        given:
        def matrix = DenseMatrix.symmetric(1300) { i, j -> i == j ? 1d : Math.abs(i - j) == 650 ? -0.02d : 0d }
        def panel = panels(matrix)[0]

        expect:
        (0..433).every { panel.layers().field().placed().surface().at(it, it) == 1 }
        Pictures.scale(matrix).with { of(-0.02d) != of(0d) }
    }

    def 'barbs need a speed'() {
        expect:
        field(DENMARK, 'm/s') { 3 }.with { texts(it, wind: [it, it], barbs: true) }.contains('wind of 15 knots')
        field(DENMARK) { 3 }.with { refusal(it, wind: [it, it], barbs: true) }.contains('no units of speed')
        refusal(field(DENMARK) { 3 }, barbs: true).contains('has no effect')
    }

    def 'a wind from the south-west points north-east on the screen'() {
        given:
        def three = field(DENMARK, 'm/s') { 3 }
        def canvas = Canvas.measuring(Figure.of(three).layout().area(0), panels(three)[0].view())

        when:
        def arrow = WindArrows.of(three, three).arrow(canvas, canvas.place(14, 56.5)).get()

        then:
        Math.abs(Math.toDegrees(arrow.angle()) + 45) < 0.1
        texts(three, wind: [three, three]).contains('2 m/s')
    }
}
