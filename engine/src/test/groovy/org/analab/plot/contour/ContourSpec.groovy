package org.analab.plot.contour

import java.awt.geom.Path2D
import org.analab.grid.Axis
import org.analab.plot.drawing.Polyline
import org.analab.plot.drawing.Span
import org.analab.plot.map.NaturalEarth
import spock.lang.Specification

class ContourSpec extends Specification {
    def 'the isoline of a cone is a circle'() {
        when:
        def contour = new Contour(surface(Axis.regular(-2, 0.05, 81)) { x, y -> -Math.hypot(x, y) }, -1.23)

        then:
        contour.isolines().size() == 1
        points(contour.isolines()[0]).every { x, y -> Math.abs(Math.hypot(x, y) - 1.23) < 0.05**2 / 8 }
        Math.abs(contour.isolines()[0].length() - 2 * Math.PI * 1.23) < 0.002
    }

    def 'a plane on uneven axes has a straight isoline, and its region is closed along the edges'() {
        when:
        def plane = Resampling.forDrawing(surface(Axis.of(0, 0.1, 0.5, 2, 4)) { x, y -> x + 2 * y })
        def contour = new Contour(plane, 3.01)

        then:
        points(contour.isolines()[0]).every { x, y -> Math.abs(x + 2 * y - 3.01) < 1e-12 }
        Math.abs(contour.rings().sum { area(it) } - (16 - 3.01 * 1.505 / 2)) < 1e-10
    }

    def 'the middle of a saddle decides which corners join'() {
        expect:
        new Contour(new Surface(Axis.of(0, 1), Axis.of(0, 1), [1, 0, 0, 1] as double[]), level).rings().size() == rings

        where:
        level | rings
        0.4   | 1
        0.6   | 2
    }

    def 'in noise, a region holds exactly the points at or above its level (seed #seed)'() {
        given:
        def random = new Random(seed)
        def noise = surface(Axis.regular(0, 1, 12)) { x, y -> random.nextGaussian() }
        def region = new Path2D.Double(Path2D.WIND_EVEN_ODD)
        new Contour(noise, 0.2).rings()*.appendTo(region)

        expect:
        [1..10, 1..10].combinations().every { i, j -> region.contains(i, j) == (noise.values()[12 * j + i] >= 0.2) }

        where:
        seed << (1..4)
    }

    def 'refining keeps every value and invents no extreme'() {
        given:
        def random = new Random(7)
        def coarse = surface(Axis.regular(0, 1, 6)) { x, y -> random.nextInt(3) }

        when:
        def fine = Resampling.forDrawing(coarse)

        then:
        fine.x().size() > 100
        [0..5, 0..5].combinations().every { i, j -> Math.abs(fine.at(i, j) - coarse.values()[6 * j + i]) < 1e-12 }
        Math.abs(Span.of(fine.values()).low()) < 1e-12
        Math.abs(Span.of(fine.values()).high() - 2) < 1e-12
    }

    def 'simplifying keeps corners and drops what is straight'() {
        given:
        def line = new Polyline()
        (0..20).each { line.add(it, Math.abs(it - 10) + (it % 2) * 0.01) }

        expect:
        points(line.simplified(0.1)) == [[0d, 10d], [10d, 0d], [20d, 10d]]
    }

    def 'the shores pass #place'() {
        when:
        def lines = NaturalEarth.within('shores-10m', new Span(lon - 1, lon + 1), new Span(lat - 1, lat + 1), 0)

        then:
        lines.collectMany { points(it) }.any { x, y -> Math.hypot(x - lon, y - lat) < 0.15 }

        where:
        place                         | lat    | lon
        'Skagen'                      | 57.74  | 10.62
        'Toronto, on Lake Ontario'    | 43.63  | -79.38
        'Samoa, beyond the date line' | -13.83 | 188.24
    }

    private static Surface surface(Axis axis, Closure<Number> formula) {
        List<Double> values = axis.values().toList()
        new Surface(axis, axis, values.collectMany { y -> values.collect { x -> formula(x, y) } } as double[])
    }

    private static List<List<Double>> points(Polyline line) {
        (0..<line.size()).collect { [line.x(it), line.y(it)] }
    }

    private static double area(Polyline ring) {
        (1..<ring.size()).sum { ring.x(it - 1) * ring.y(it) - ring.x(it) * ring.y(it - 1) } / 2
    }
}
