package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

class GridWordsSpec extends ScriptSpecification {
    def 'grid #options'() {
        expect:
        run("grid $options").toString() == description

        where:
        options                                                           | description
        'center: [41.5, -75.0], nlat: 21, nlon: 21, dlat: 0.3, dlon: 0.45' | '21 x 21 points, lat 38.5 to 44.5, lon -79.5 to -70.5'
        'lat: [53.5, 59.5], lon: [8, 20], dlat: 0.3, dlon: 0.6'           | '21 x 21 points, lat 53.5 to 59.5, lon 8 to 20'
        'lat: 0..10, lon: [170, -170], nlat: 3, nlon: 5'                  | '3 x 5 points, lat 0 to 10, lon 170 to 190'
        'lat: [-90, 90], lon: [0, 360], dlat: 10, dlon: 10'               | '19 x 36 points, lat -90 to 90, lon 0 to 350, wrapping'
        "lat: [0, 1], lon: [0, 1], dlat: 1, dlon: 1, distance: 'flat'"    | '2 x 2 points, lat 0 to 1, lon 0 to 1, flat distance'
        'x: [0.km, 9.km], y: [0, 2 * 2.km], step: 1.km'                   | '5 x 10 points, x 0.m to 9.km, y 0.m to 4.km'
        'x: [0, 39], step: 1, periodic: true'                             | '40 points, x 0 to 39, wrapping'
        'x: [0, 1], step: 1, levels: [850.hPa, 500.hPa]'                  | '2 points, x 0 to 1, 2 levels from 850.hPa to 500.hPa'
        'levels: [0.m, 1000.m, 2000.m]'                                   | 'one column, 3 levels from 0.m to 2.km'
    }

    def 'grid #options is refused'() {
        expect:
        failure("grid $options").contains(message)

        where:
        options                                                | message
        ''                                                     | 'grid needs an area'
        '5'                                                    | 'grid cannot take 5.'
        'centre: [1, 2]'                                       | "no option 'centre'. Did you mean 'center'?"
        'lat: [0, 95], lon: [0, 1], dlat: 1, dlon: 1'          | 'reaches latitude 95'
        'lat: [5, 0], lon: [0, 1], dlat: 1, dlon: 1'           | 'lat runs backwards'
        'lat: [0, 5], lon: [0, 1], dlat: 1'                    | 'grid needs dlon:'
        'lat: [0, 5], lon: [0, 1], dlat: -1, dlon: 1'          | 'dlat: of grid must be a positive number, but is -1'
        'lat: [0, 5], lon: [0, 1], dlat: 1, nlat: 6, dlon: 1'  | 'dlat: does not go with both lat: and nlat:'
        'lat: [0, 5], lon: [0, 1], dlat: 1e-12, dlon: 1'       | 'of memory'
        'x: [0, 5], step: 1, dlat: 1'                          | 'A grid in x and y has no dlat:'
        'x: [0.km, 5.km], step: 1'                             | 'mixes lengths with bare numbers'
        'x: [0, 5], step: 10'                                  | 'longer than the whole range of x'
    }

    def 'a range that is not a whole number of steps ends early, with a warning'() {
        expect:
        run('grid x: [0, 10], step: 3').nx() == 4
        err.contains('test.groovy, line 1: The range of x is not a whole number of steps, so the grid ends at 9')
    }
}
