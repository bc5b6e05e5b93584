package org.analab.grid

import spock.lang.Specification

class CurvilinearSpec extends Specification {
    def 'every place between the rows of a global grid is found: #columns columns, the pole moved by #tilt degrees'() {
        given:
        def grid = ocean(columns, tilt)
        def random = new Random(columns)
        def sines = Field.of(grid, (0..<grid.size()).collect { wave(grid.position(it)) } as double[], 'f', '')

        expect:
        grid.xAxis().wraps() == wraps
        (1..800).every {
            def place = displaced(360 * random.nextDouble(), -77 + 163 * random.nextDouble(), tilt)
            grid.locate(place).map { (sines.at(it) - wave(place)).abs() < 2e-3 }.orElse(false)
        }
        grid.locate(new Position(10, -85, 0)).empty

        where: 'some models repeat one or two columns'
        columns | tilt | wraps
        120     | 15   | true
        120     | 40   | true
        121     | 15   | false
        122     | 40   | false
    }

    def 'a grid that stops short of the globe does not wrap'() {
        expect:
        ocean(118, 15).with { !xAxis().wraps() && locate(displaced(68, 0, 15)).empty }
    }

    private static double wave(Position place) {
        Sphere.up(place.x(), place.y()).sum()
    }

    private static Grid ocean(int columns, double tilt) {
        def places = [0..<columns, 0..<56].combinations().collect { i, j -> displaced(73 + 3 * i, -78 + 3 * j, tilt) }
        Grid.projected(Axis.regular(0, 1, columns), Axis.regular(0, 1, 56),
                new Projection(columns, 56, places*.y() as double[], places*.x() as double[], [:]))
    }

    /** The northern rows are turned more and more, so that their pole lies on land. */
    private static Position displaced(double lon, double lat, double tilt) {
        def (x, y, z) = Sphere.up(lon, lat) as List
        double turn = Math.toRadians(tilt) * Math.max(0, z)**2
        new Position(Math.toDegrees(Math.atan2(y, x * Math.cos(turn) + z * Math.sin(turn))),
                Math.toDegrees(Math.asin(z * Math.cos(turn) - x * Math.sin(turn))), 0)
    }
}
