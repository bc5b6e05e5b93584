package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

/** What a script for a lecture needs: tidy captions, and a minimization that is stopped on purpose. */
class TeachingSpec extends ScriptSpecification {
    def 'a quantity in a caption is spelt in words: #call'() {
        when:
        run "length = 150.km; $call"

        then:
        folder.resolve('f.svg').toFile().text.contains('L = 150 km')

        where:
        call << [
            '''plot([1, 2], 'f.svg', title: "L = $length")''',
            '''plot([1, 2], 'f.svg', xlabel: "L = $length")''',
            '''plot(["L = $length": chart([1, 2]), other: chart([2, 1])], 'f.svg')''',
            '''plot([chart([1, 2], title: "L = $length"), chart([2, 1])], 'f.svg')''',
            '''plot([1, 2], 'f.svg', over: ["L = $length": chart([2, 1])])''',
            '''plot([x: [1, 2], a: [1, 2], b: [2, 1]], 'f.svg', label: ["L = $length", 'other'])''',
        ]
    }

    def 'computed levels are labelled with the digits that tell them apart'() {
        when:
        run '''
            grid x: [0, 9], y: [0, 9], step: 1
            plot field { p -> p.x / 6 }, 'f.svg', levels: [0.125, 1 / 3, 2 / 3, 1]'''

        then:
        ['>0.125<', '>0.333<', '>0.667<'].every { folder.resolve('f.svg').toFile().text.contains(it) }
    }

    def 'stopping early warns unless it was asked for: #options'() {
        when:
        def a = run "demo; analyze van($options)"

        then:
        !a.converged
        a.iterations == 3
        err.contains('has not converged') == warns

        where:
        options                       | warns
        'iterations: 3'               | true
        'iterations: 3, tolerance: 0' | false
    }

    def 'arithmetic with a missing cell says so: #sum'() {
        expect:
        failure("row = [value: null]; $sum").contains('A value in this calculation is null.')

        where:
        sum << ['2d - row.value', '2 * row.value', '1.5 / row.value', '2d + row.value']
    }

    def 'rows that are filtered from a table keep their units'() {
        given:
        folder.resolve('k.csv').toFile().text = 'x,T (K)\n0,283.15\n1,290\n2,300\n'

        when:
        def a = run '''
            grid x: [0, 2], step: 1
            background 0, units: 'degC'
            backgroundError gaussian(length: 1, sigma: 1)
            rows = readTable('k.csv').findAll { it.x < 2 }
            plot rows, 'f.svg'
            observations rows, variable: 'T', sigma: 0
            analyze blue'''

        then:
        Math.abs(a.field[0] - 10) < 1e-9
        folder.resolve('f.svg').toFile().text.contains('T (K)')
    }

    def 'a lone list of rows is what to draw, and not the options: #rows'() {
        when:
        run "demo; plot chart($rows), 'f.svg'"

        then:
        folder.resolve('f.svg').toFile().text.contains(label)

        where:
        rows                                       | label
        '[[n: 1, cost: 2]]'                        | '>cost<'
        '[[n: 1, cost: 2], [n: 2, cost: 5]]'       | '>cost<'
        'analyze(van).history'                     | '>iteration<'
    }

    def 'excluding an empty list leaves nobody out'() {
        expect:
        run("demo; exclude 'ALB'; exclude([]); analyze(oi).observations*.status.count('excluded')") == 0
    }

    def 'a colour bar beside one panel names that panel alone'() {
        when:
        run '''
            grid x: [0, 9], y: [0, 9], step: 1
            plot([u: 'm/s', v: 'm/s', P: 'hPa'].collect { name, units -> field(name: name, units: units) { it.x } },
                    'f.svg')'''

        then:
        folder.resolve('f.svg').toFile().text.with { contains('>v (m/s)<') && !contains('u, v') }
    }

    def 'a column takes one Gaussian length under either name, and shows it once'() {
        given:
        run 'grid levels: [0.m, 1000.m]; background 0; observations([[level: 0, value: 2]], sigma: 1)'

        when:
        def a = run 'backgroundError gaussian(verticalLength: 2.km, sigma: 1); analyze blue'

        then:
        Math.abs(a.increment[1] - Math.exp(-0.25)) < 1e-12
        out.contains('gaussian(length: 2.km, sigma: 1)')
        failure('soar(verticalLength: 2.km, sigma: 1)').contains('write soar(length: 2.km')
    }
}
