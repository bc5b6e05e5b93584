package org.analab.dsl.language

class MaskSpec extends StationSpecification {
    def 'a mask hides points of every result, and changes no other: #mask'() {
        given:
        declare(15, 'drift()')
        def whole = run "$GRID\nanalyze oi"
        run "flags = field { it.x > 6e4 ? 0 : 1 }\nsave flags, 'flags.nc'"
        def a = run "mask $mask\nanalyze oi"
        def hidden = (0..<441).findAll { out.call([x: it % 21 * 5e3d, y: it.intdiv(21) * 5e3d], rows) }

        expect:
        hidden.size() in 20..420
        ['field', 'background', 'increment', 'error'].every { name ->
            a."$name".values.toList() == (0..<441).collect { it in hidden ? Double.NaN : whole."$name"[it] }
        }

        where:
        mask                             | out
        '{ p -> p.x > 6e4 }'             | { p, rows -> p.x > 6e4 }
        'flags'                          | { p, rows -> p.x <= 6e4 }
        "'flags.nc', where: { it == 0 }" | { p, rows -> p.x > 6e4 }
        'flags, beyond(20.km)'           | { p, rows -> p.x <= 6e4 || rows.every { far(it, p) } }
    }

    static boolean far(Map p, Map q) {
        Math.hypot(p.x - q.x, p.y - q.y) > 2e4
    }

    def 'predict leaves out the sites that a mask does'() {
        given:
        declare(15, 'mean')
        def sites = run "mask beyond(20.km)\npredict((0..20).collect { [x: it * 7e3, y: 5e4] })"

        expect:
        sites.collect { it.analysis == null } == sites.collect { site -> rows.every { far(it, site) } }
        err.contains('on masked points')
    }

    def 'a cycle goes on beneath its mask'() {
        given:
        run """grid lat: [39, 45], lon: [-80, -70], dlat: 0.5, dlon: 0.5
               observations readTable('surface-1995-03-18-hourly.csv').findAll { it.time.toString() =~ /T0[12]/ },
                   variable: 'T', sigma: 1
               background 5
               backgroundError soar(length: 100.km, sigma: 2)"""
        def whole = run 'cycle(scheme: oi, forecast: { a, t -> a.field + 0 })[-1].field'
        def masked = run 'mask sea\ncycle(scheme: oi, forecast: { a, t -> a.field + 0 })[-1].field'

        expect:
        masked.values.toList().count { Double.isNaN(it) } > 20
        (masked - whole).maxAbs < 1e-12
    }

    def 'the land fraction knows the world'() {
        given:
        def land = run 'grid lat: [-89.5, 89.5], lon: [0.5, 359.5], dlat: 1, dlon: 1\nland'
        def areas = (0..<land.grid.size()).collect { Math.cos(Math.toRadians(it.intdiv(360) - 89.5d)) }

        expect: 'land is 29% of the earth, and every meridian ends on it'
        Math.abs(areas.indices.sum { areas[it] * land[it] } / areas.sum() - 0.29) < 0.005
        (0..<360).every { land[it] == 1 }
        [[23.5, 10.5], [67.5, 179.5], [67.5, 180.5], [-25.5, 135.5]].every { land.at(lat: it[0], lon: it[1]) == 1 }
        [[0.5, 179.5], [42.5, 50.5], [47.5, 272.5], [89.5, 0.5]].every { land.at(lat: it[0], lon: it[1]) < 0.1 }
    }

    def "a script's own functions may have the names of words"() {
        expect:
        run('''grid x: [0, 2], step: 1
               height = { Map p -> 10 * p.x }
               def land(p) { p.x > 0 ? 1 : 0 }
               field { height(it) + land(it) }''').values == [0, 11, 21] as double[]
    }

    def 'a table that fills part of a grid is a masked field'() {
        given:
        def cells = (0..<64).findAll { it % 8 != 3 && it % 8 + it.intdiv(8) < 10 }
        folder.resolve('part.csv').toFile().text =
                'x,y,d\n' + cells.collect { "${it % 8 * 40},${it.intdiv(8) * 40},$it" }.join('\n')

        expect:
        run("readField('part.csv')").values.toList() == (0..<64).collect { it in cells ? it as double : Double.NaN }
        failure("readField('surface-1995-03-18T03.csv', variable: 'T')").contains('is not a grid')
    }

    def 'it refuses with the reason: #reason'() {
        given:
        declare(12, 'mean')
        run GRID

        expect:
        failure(script).contains(reason)

        where:
        script                                  | reason
        'mask { true }; analyze()'              | 'leaves nothing'
        'mask beyond(1.m); analyze()'           | 'leaves nothing'
        'mask field { it.x }'                   | 'like where:'
        'mask beyond(5.km), where: { it == 0 }' | 'does not go with'
        'mask 3'                                | 'A mask must be'
        'mask sea'                              | 'has no latitudes'
    }
}
