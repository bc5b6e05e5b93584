package org.analab.dsl.language

/** The words for many poor stations: robust costs, and the checks of height and isolation. */
class CrowdSpec extends StationSpecification {
    static final String ROBUST = "observations rows, variable: 'T', sigma: 0.5, robust: huber(1.5)"

    def '#scheme finds the minimum of a cost with Huber terms, about #background'() {
        given:
        declare(40, background)
        [3, 17, 30].each { rows[it].T += it }
        def a = run "grid x: [0.km, 100.km], y: [0.km, 100.km], step: 10.km\n$ROBUST\nanalyze $scheme"
        def points = (0..<121).collect { [x: it % 11 * 1e4d, y: it.intdiv(11) * 1e4d] }
        def scores = a.observations.collect { (it.value - it.analysis) / 0.5 }
        def pulls = matrix(scores, [0]) { score, column -> Math.max(-1.5d, Math.min(1.5d, score as double)) / 0.5 }
        def pulled = matrix(points, points) { p, q -> b(p, q) }
                .mult(bilinear(rows, points, 1e4).transpose()).mult(pulls)

        expect: 'the gradient vanishes'
        near a.increment.values.toList(), (0..<121).collect { pulled.at(it, 0) }, 1e-5
        background == '0' || Math.abs((0..<40).sum { pulls.at(it, 0) }) < 1e-5
        near a.observations*.weight, scores.collect { Math.min(1, 1.5 / Math.abs(it)) }, 1e-6
        near([a.cost.observation], [scores*.abs().sum { it < 1.5 ? it**2 / 2 : it / (2 / 3d) - 1.125 }], 1e-5)
        a.observations[30].weight < 0.05

        where:
        scheme                   | background
        'blue'                   | '0'
        'cvt(tolerance: 1e-9)'   | '0'
        'psas(tolerance: 1e-9)'  | 'drift()'
    }

    def 'predict and crossValidate use the robust weights'() {
        given:
        declare(40, '0')
        rows[3].T += 30
        def plain = run "$GRID\nobservations rows, variable: 'T', sigma: 0.5\ncrossValidate()"
        def a = run "$ROBUST\nanalyze oi"

        expect:
        near run('predict([[x: 3e4, y: 4e4], [x: 7e4, y: 1e4]])')*.analysis,
                [a.at(x: 3e4, y: 4e4), a.at(x: 7e4, y: 1e4)]
        run('crossValidate()').mae < 0.8 * plain.mae
    }

    def 'height and isolation reject by their rules'() {
        given:
        declare(60, '0')
        def found = run("""$GRID
                           terrain { p -> p.x / 200 }
                           qualityControl height(within: 400.m), isolation(radius: 15.km, neighbours: 3)
                           a = analyze oi""").observations
        def level = rows.findAll { Math.abs(it.elevation - it.x / 200) <= 400 }
        def lonely = level.findAll { p -> level.count { Math.hypot(it.x - p.x, it.y - p.y) <= 15e3 } - 1 < 3 }

        expect:
        lonely && level.size() < 60
        found*.check == rows.collect { it in lonely ? 'isolation' : it in level ? null : 'height' }
        run("explain a, station: '${lonely[0].station}'")[0].reason.contains('within 15 km, and needs 3')
        failure('terrain none; analyze()').contains('none is declared')
    }
}
