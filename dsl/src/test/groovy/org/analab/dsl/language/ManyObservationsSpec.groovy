package org.analab.dsl.language

/** Just past the sizes at which the methods change, the answers stay those of the dense formulas. */
class ManyObservationsSpec extends StationSpecification {
    private List<Map> network(String name, int count, double width, Closure more) {
        def random = new Random(count)
        def made = (0..<count).collect {
            def row = [station: "$name$it".toString(), x: random.nextDouble(width), y: random.nextDouble(width)]
            row + more(row, random)
        }
        run('binding').setVariable(name, made)
        made
    }

    def 'one gross value that drags the mean is the only one rejected'() {
        given:
        def smooth = { row, random -> [T: 15 + 2 * Math.sin(row.x / 6e4) + 0.3 * random.nextGaussian()] }
        network('town', 3950, 4e5, smooth)[100].T = 1234567
        network('remote', 60, 1e6, smooth)

        when:
        def a = run """grid x: [0.km, 1000.km], y: [0.km, 1000.km], step: 50.km
                observations town + remote, variable: 'T', sigma: 0.5
                background mean
                backgroundError soar(length: 40.km, sigma: 2)
                qualityControl leaveOneOut(reject: 4.5)
                analyze oi"""

        then:
        a.observations.findAll { it.flag == 2 }*.station == ['town100']
        ['leaveOneOut is approximate', 'solved by iteration'].every { out.replaceAll(/\s+/, ' ').contains(it) }
    }

    def 'a few barometers among many unrelated thermometers are judged as if they were alone'() {
        given:
        def few = network('P', 40, 1e6) { row, random -> [P: 5 * Math.sin(row.x / 2e5) + 0.3 * random.nextGaussian()] }
        network('T', 4100, 1e6) { row, random -> [T: Math.sin(row.y / 9e4) + 0.5 * random.nextGaussian()] }
        def among = { p, q -> b(p, q, 2e5, 5) + (p.is(q) ? 0.09 : 0) }
        def values = { some -> matrix(some, ['P']) { p, name -> p[name] } }
        def site = [x: 4e5, y: 6e5]
        def toSite = matrix(few, [site], among)

        when:
        def (folds, single, predicted, dfs) = run """grid x: [0.km, 1000.km], y: [0.km, 1000.km], step: 50.km
                [P: [P, 0.3, 200.km, 5], T: [T, 0.5, 80.km, 1]].each { name, given ->
                    observations given[0], name: name, variable: name, sigma: given[1]
                    background 0, name: name
                    backgroundError soar(length: given[2], sigma: given[3]), name: name
                }
                [crossValidate(folds: 2).rows, crossValidate().rows, predict([[x: 4e5, y: 6e5]], variable: 'P'),
                 analyze(oi).diagnostics.sets[0].dfs]"""

        then:
        [folds, single].each { table ->
            (0..<40).each { i ->
                def kept = (0..<40).findAll { table[it].fold != table[i].fold }.collect { few[it] }
                def guess = matrix([few[i]], kept, among).mult(matrix(kept, kept, among).solve(values(kept))).at(0, 0)
                assert Math.abs(table[i].predicted - guess) < 0.2 * table[i].expected
            }
        }
        Math.abs(predicted[0].error / Math.sqrt(25 - toSite.dot(matrix(few, few, among).solve(toSite))) - 1) < 0.05
        def gain = matrix(few, few, among).solve(matrix(few, few) { p, q -> b(p, q, 2e5, 5) })
        Math.abs(dfs / (0..<40).sum { gain.at(it, it) } - 1) < 0.01
    }

    def "the local error takes a station at the terrain's height, as the scheme did"() {
        given:
        def valleys = network('rows', 300, 2e5) { row, random -> [T: 1, elevation: -1500 * random.nextDouble()] }
        def errors = [valleys, valleys.collect { it + [elevation: 0] }].collect { stations ->
            run('binding').setVariable('rows', stations)
            run """grid x: [0.km, 200.km], y: [0.km, 200.km], step: 20.km
                   terrain { p -> 600 + 300 * Math.sin(p.x / 90e3) }
                   observations rows, variable: 'T', sigma: 1
                   background 0
                   backgroundError gaussian(length: 80.km, sigma: 2, verticalLength: 400.m)
                   a = analyze psas
                   problem = org.analab.analysis.AnalysisDetails.of(a).problem()
                   local = new org.analab.core.Lazy({ org.analab.local.LocalCovariance.of(problem.onGrid()) })
                   errors = new org.analab.local.error.AnalysisErrors(problem.onGrid(), null, local, true)
                   [errors.onGrid(problem.b()).values().collect { Math.sqrt(it) }, a.error.values.toList()]"""
        }

        expect:
        errors[0][0] == errors[1][0]
        [errors[0][0], errors[0][1]].transpose().every { local, exact -> Math.abs(local / exact - 1) < 0.05 }
    }
}
