package org.analab.grid

import org.analab.linear.Vectors
import spock.lang.Specification

class InterpolationSpec extends Specification {
    static Field field(Grid grid, Closure value) {
        Field.of(grid, (0..<grid.size()).collect { value(grid.position(it)) } as double[], 'f', '')
    }

    def 'a bilinear function is met exactly, on the edges and corners too'() {
        given:
        def grid = Grid.latLon(Axis.regular(38.5, 0.3, 21), Axis.of(-79.5, -78, -77.9, -70.5))
        def f = field(grid) { 2 + it.x() - 3 * it.y() + 0.1 * it.x() * it.y() }
        def random = new Random(1)
        def places = [[38.5, 44.5], [-79.5, -70.5]].combinations() +
                (1..50).collect { [random.nextDouble(38.5, 44.5), random.nextDouble(-79.5, -70.5)] }

        expect:
        places.every { lat, lon -> Math.abs(f.at(lat: lat, lon: lon) - (2 + lon - 3 * lat + 0.1 * lat * lon)) < 1e-10 }
        grid.locate(new Position(-75, 44.5001, 0)).empty
    }

    def 'longitudes wrap: across the date line, round the globe and at a pole'() {
        given:
        def pacific = field(Grid.latLon(Axis.of(0, 90), Axis.regular(170, 10, 3))) { it.x() }
        def global = field(Grid.latLon(Axis.of(0, 10), Axis.regular(0, 90, 4))) { it.x() }

        expect:
        pacific.at(lat: 5, lon: -175) == 185
        pacific.grid.locate(new Position(0, 5, 0)).empty
        pacific.grid.locate(new Position(0, 90, 0)).present
        global.at(lat: 5, lon: -45) == 135
    }

    def 'distance on the sphere is the chord, and flat distance keeps the spacing of the central latitude'() {
        given:
        def grid = Grid.latLon(Axis.of(0, 60), Axis.of(0, 90))
        def distance = { Grid on -> on.points([0, 1] as int[], null).with { Math.sqrt(it.squaredDistance(0, it, 1)) } }

        expect:
        Math.abs(distance(grid) - 6371e3 * Math.sqrt(2)) < 1e-6
        Math.abs(distance(grid.withFlatDistance()) - 6371e3 * Math.PI / 2 * Math.sqrt(0.75)) < 1e-6
    }

    def 'the index finds the neighbours that a full search does, with period #period'() {
        given:
        def random = new Random(2)
        def (x, y) = (1..2).collect { random.doubles(300, 0, 10).toArray() }
        def points = new Points(x, y, Vectors.filled(300, 0), Vectors.filled(300, 0), period, period)
        def index = new PointIndex(points)

        expect:
        (0..<30).each { i ->
            def byDistance = (0..<300).toSorted { points.squaredDistance(i, points, it) }
            assert index.nearest(points, i, 12) as List == byDistance.take(12)
            assert index.within(points, i, 1.5) as Set ==
                    byDistance.takeWhile { points.squaredDistance(i, points, it) <= 2.25 } as Set
        }

        where:
        period << [0, 10]
    }
}
