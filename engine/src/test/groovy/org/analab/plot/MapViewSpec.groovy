package org.analab.plot

import static org.analab.plot.Pictures.DENMARK
import static org.analab.plot.Pictures.SQUARE
import static org.analab.plot.Pictures.field
import static org.analab.plot.Pictures.panels
import static org.analab.plot.Pictures.refusal
import static org.analab.plot.Pictures.scale
import static org.analab.plot.Pictures.texts

import java.awt.Color
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.grid.Projection
import org.analab.plot.drawing.Span
import org.analab.plot.map.NaturalEarth
import org.analab.plot.view.Canvas
import org.analab.plot.view.MapProjection
import org.analab.plot.view.View
import spock.lang.Specification

class MapViewSpec extends Specification {
    static final Grid GLOBE = Grid.latLon(Axis.regular(-90, 3, 61), Axis.regular(1.5, 3, 120))
    static final Map PLAIN = [levels: [-1, 0, 1], palette: 'balance', coast: false, isolines: false, size: 600]

    def 'a projection agrees with PROJ, and goes back'() {
        when:
        double[] point = projection.forward().apply(lon, lat)
        double[] back = projection.inverse().apply(point[0], point[1])

        then:
        Math.hypot(point[0] - x, point[1] - y) < 1e-4
        Math.hypot(back[0] - lon, back[1] - lat) < 1e-8

        where: 'PROJ is given a sphere of radius 180/π'
        projection                           | lon  | lat | x         | y
        MapProjection.mercator()             | 25   | 70  | 25.00000  | 99.43196
        MapProjection.lambert(10, 40, 60)    | 25   | 70  | 5.39729   | -26.40959
        MapProjection.lambert(135, -40, -15) | 150  | -30 | 12.66053  | 103.37437
        MapProjection.polar(10, 1)           | 125  | 70  | 18.31248  | 8.53925
        MapProjection.polar(0, -1)           | 125  | -70 | 16.55145  | -11.58945
        MapProjection.robinson(10)           | 125  | -45 | 87.46957  | -43.16471
        MapProjection.mollweide(10)          | 125  | 70  | 52.49929  | 69.83925
        MapProjection.mollweide(10)          | -100 | -89 | -7.03412  | -80.82382
    }

    def 'every place has the colour of its value on #name with #options'() {
        given:
        def figure = Figure.of(field(grid) { wave(it.x(), it.y()) }, PLAIN + options)
        def canvas = Canvas.measuring(figure.layout().area(0), figure.layout().panels()[0].view())
        def image = figure.image()
        double pixels = image.width / figure.layout().width()
        def random = new Random(1)

        when:
        def places = (1..1000).collect { grid.position(random.nextInt(grid.size())) }
                .findAll { canvas.view().covers(it.x(), it.y()) && Math.abs(wave(it.x(), it.y())) > 0.2 }
                .collect { [sign: wave(it.x(), it.y()), at: canvas.place(it.x(), it.y())] }
                .findAll { canvas.frame().contains(it.at[0] - 2, it.at[1] - 2, 4, 4) }
        def wrong = places.findAll {
            def colour = new Color(image.getRGB(pixels * it.at[0] as int, pixels * it.at[1] as int))
            (colour.red - colour.blue) * it.sign <= 0
        }

        then: 'but for a few that lie under a label or at the edge of the grid'
        places.size() > 20
        wrong.size() <= 0.02 * places.size()

        where:
        name          | grid          | options
        'the globe'   | GLOBE         | [:]
        'the globe'   | GLOBE         | [projection: 'mollweide', region: [lon: [0, 360]]]
        'the globe'   | GLOBE         | [projection: 'mercator']
        'the globe'   | GLOBE         | [region: [lat: [-90, -30]]]
        'the globe'   | GLOBE         | [region: [lat: [50, 90], lon: [140, -120]]]
        'the globe'   | GLOBE         | [region: [lat: [-60, -10], lon: [-30, 60]], projection: 'lambert']
        'the Pacific' | pacific()     | [region: [lon: [-180, 180]]]
        'an ocean'    | curvilinear() | [:]
        'an ocean'    | curvilinear() | [region: [lat: [-40, 40], lon: [50, 110]]]
    }

    def 'a global curvilinear grid leaves no gap between its last column and its first'() {
        given:
        def placed = panels(field(curvilinear()) { it.y() })[0].layers().field().placed()

        expect:
        (-180..180).every { Math.abs(placed.surface().at(it, 20) - 20) < 0.05 }
    }

    def 'lat #lat and lon #lon get a net that is #net'() {
        expect:
        panels(field(GLOBE) { 1 }, region: [lat: lat, lon: lon])[0].view().earth().net() == net

        where:
        lat        | lon         | net
        [45, 55]   | [5, 20]     | View.Net.SQUARE
        [-45, -10] | [110, 155]  | View.Net.SQUARE
        35..72     | [-15, 40]   | View.Net.OUTLINED
        [66, 90]   | [-40, 70]   | View.Net.OUTLINED
        [-90, 90]  | [-180, 180] | View.Net.OUTLINED
        [-90, -60] | [-180, 180] | View.Net.ROUND
    }

    def 'a region sets the colour scale and the stations that are counted'() {
        given:
        def options = [region: [x: [0, 3]], stations: [[x: 1, y: 1, flag: 2], [x: 8, y: 1, flag: 2]]]

        expect:
        scale(options, field(SQUARE) { it.x() }).levels()[-1] == 3
        texts(options, field(SQUARE) { it.x() }).contains('rejected (1)')
    }

    def 'a small region has a scale bar of the right length'() {
        given:
        def city = [region: [lat: [55.6, 55.8], lon: [12.4, 12.7]]]
        def figure = Figure.of(field(DENMARK) { 1 }, city)
        def canvas = Canvas.measuring(figure.layout().area(0), figure.layout().panels()[0].view())

        expect:
        Math.abs(canvas.degreesPerPoint() * canvas.area().height / 0.2 - 1) < 0.01
        texts(city, field(DENMARK) { 1 }).contains('2 km')
        !texts(field(DENMARK) { 1 }).any { it.endsWith(' km') }
    }

    def 'borders pass where they are known to, and are drawn unless the coast is not'() {
        given:
        def passes = { String layer, double lon, double lat ->
            NaturalEarth.within(layer, Span.of(lon - 1, lon + 1), Span.of(lat - 1, lat + 1), 0).any { line ->
                (0..<line.size()).any { Math.hypot(line.x(it) - lon, line.y(it) - lat) < 0.03 }
            }
        }
        def alps = [region: [lat: [46, 49], lon: [9, 14]]]
        def lengths = [[:], [borders: false], [coast: false], [coast: false, borders: true]].collect {
            Figure.of(field(GLOBE) { 1 }, alps + it).svg().size()
        }

        expect: 'the corner of three countries at Basel, and the Four Corners'
        passes('borders-10m', 7.589, 47.59)
        passes('states-50m', -109.045, 36.999)
        lengths[0] > lengths[1] + 1000
        lengths[3] > lengths[2] + 1000
    }

    def '#options is refused'() {
        expect:
        refusal(options, field(grid) { 1 }).contains(message)

        where:
        grid    | options                                | message
        DENMARK | [region: [lat: [10, 20]]]              | 'covers lat 53.5 to 59.5 and lon 8 to 20'
        DENMARK | [region: [lat: [58, 55]]]              | 'from south to north'
        DENMARK | [region: [lon: [15, 10]]]              | 'from west to east'
        DENMARK | [region: [latitude: [55, 58]]]         | 'as in region: [lat:'
        DENMARK | [region: 'Europe']                     | 'as in region: [lat:'
        DENMARK | [projection: 'lambart']                | "Did you mean 'lambert'?"
        GLOBE   | [projection: 'lambert']                | 'a smaller region:'
        SQUARE  | [projection: 'polar']                  | 'has no effect'
        SQUARE  | [region: [lat: [1, 2], lon: [1, 2]]]   | 'as in region: [x:'
    }

    private static double wave(double lon, double lat) {
        return Math.sin(Math.toRadians(3 * lon)) * Math.cos(Math.toRadians(3 * lat))
    }

    private static Grid pacific() {
        Grid.latLon(Axis.regular(-60, 0.5, 241), Axis.regular(120, 0.5, 341))
    }

    /** Its columns start at 73°E and lean, and its rows rise and fall. */
    private static Grid curvilinear() {
        def (nx, ny) = [120, 51]
        double[] lon = (0..<nx * ny).collect { (73 + 3 * (it % nx) + 0.4 * it.intdiv(nx)) % 360 }
        double[] lat = (0..<nx * ny).collect { -75 + 3 * it.intdiv(nx) + 4 * Math.sin(2 * Math.PI * it / nx) }
        Grid.projected(Axis.regular(0, 1, nx), Axis.regular(0, 1, ny), new Projection(nx, ny, lat, lon, [:]))
    }
}
