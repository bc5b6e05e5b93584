package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

class OceanSpec extends ScriptSpecification {
    static final SEA = """
            grid lat: [60, 61], lon: [0, 1], dlat: 1, dlon: 1, depths: [0.m, 100.m, 500.m]
            background { p -> 10 - p.depth / 100 }
            backgroundError gaussian(length: 100.km, sigma: 1, verticalLength: 200.m)
            """

    def 'an observation at #place is 100 m deep, and reaches other depths by the vertical length'() {
        when:
        def a = run(SEA + "observations([[lat: 60, lon: 0, $place, T: 11]], variable: 'T', sigma: 1); analyze $scheme")

        then: 'the innovation is 2, and half of it is taken'
        [0, 100, 500].every { (a.increment.at(lat: 60, lon: 0,
                depth: it) - Math.exp(-((it - 100) / 200)**2)).abs() < 1e-6 }
        a.field.at(lat: 60, lon: 0, height: -100) == a.field.at(lat: 60, lon: 0, level: 100)

        where:
        place                      | scheme
        'depth: 100'               | 'oi'
        'depth: 100, elevation: 0' | 'blue'
        'elevation: -100'          | 'psas'
        'level: 100'               | 'cvt'
    }

    def 'a station above the sea is outside a grid of depths'() {
        expect:
        run(SEA + """observations([100, -100].collect { [lat: 60, lon: 0, elevation: it, T: 9] },
                        variable: 'T', sigma: 1)
                analyze(oi).observations*.status""") == ['outside the grid', 'correct']
    }

    def 'depths come back from #file'() {
        expect:
        run(SEA + "f = field { p -> p.depth }; save f, '$file'; g = readField('$file'); [g.grid, g.values]") ==
                run('[f.grid, f.values]')
        run('g.grid').toString().endsWith('3 depths from 0.m to 500.m')

        where:
        file << ['f.nc', 'f.csv']
    }

    def 'a field of depths is interpolated to #levels'() {
        expect:
        run(SEA + "f = field { p -> p.depth }; f.on(grid(lat: [60, 61], lon: [0, 1], dlat: 1, dlon: 1, $levels))")
                .with { [it[0], it[4]] } == [50, 300]
        err.contains('taken to be depths. Declare the grid with depths:') == warns

        where:
        levels                    | warns
        'depths: [50.m, 300.m]'   | false
        'levels: [-50.m, -300.m]' | false
        'levels: [50.m, 300.m]'   | true
    }

    def 'it is refused: #cause'() {
        expect:
        failure(script).contains(cause)

        where:
        script                                              | cause
        'grid depths: [0.m, -50.m]'                         | 'one of them is negative'
        'grid depths: [0, 50]'                              | 'depths: 50 has no unit'
        'grid depths: [850.hPa]'                            | 'wrong kind of unit'
        'grid depths: [0.m, 5.m], levels: [0.m, 5.m]'       | 'levels: does not go with depths:'
        """grid levels: [0.m, 50.m]; background 0; backgroundError gaussian(length: 9.m, sigma: 1)
           observations([[depth: 5, value: 1]], sigma: 1); analyze oi""" | 'has depths, and the grid has heights'
    }

    def 'in #word, each depth of a cast counts though it has its own time, and a later report of one does not'() {
        expect:
        run("""
            reset
            grid lat: [60, 62], lon: [0, 2], dlat: 1, dlon: 1, depths: [0.m, 100.m]
            background 0
            backgroundError gaussian(length: 100.km, sigma: 1, verticalLength: 50.m)
            cast = [10, 50, 90, 10].indexed().collect { minute, depth ->
                [station: 'F', lat: 61, lon: 1, depth: depth, time: "2020-01-01T00:0\${minute}Z", T: 1 + minute]
            }
            observations cast, variable: 'T', sigma: 1
            ${word}.scores.collect { [it.used, it.ombMean] }""") == [[3, 2]]

        where:
        word << ['cycle(every: 1.hours)', "reanalyze('T.nc', every: 1.hours)"]
    }
}
