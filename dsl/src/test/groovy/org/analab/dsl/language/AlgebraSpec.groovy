package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

/** The algebra of the textbook, on a line of five points with two observations. */
class AlgebraSpec extends ScriptSpecification {
    def setup() {
        run '''
            grid x: [0, 4], step: 1
            background 10
            backgroundError exponential(length: 2, sigma: 2)
            rows = [[x: 0.25, T: 12], [x: 3, T: 7]]
            observations rows, variable: 'T', units: 'degC', sigma: 0.5
            a = analyze blue, quiet: true'''
    }

    def 'B, H, R and the innovation are those of the declarations'() {
        expect:
        [run('a.B[0, 3]') - 4 * Math.exp(-1.5), run('a.B[-1, -1]') - 4].every { Math.abs(it) < 1e-14 }
        run('a.H.values') == [[0.75, 0.25, 0, 0, 0], [0, 0, 0, 1, 0]]
        run('a.R.values') == [[0.25, 0], [0, 0.25]]
        run('[a.innovation[0], a.innovation[1, 0], a.innovation.collect()]') == [2, -3, [2, -3]]
        run('a.H[0..-1, 0..1].values') == [[0.75, 0.25], [0, 0]]
        run('a.observations*.omb') == [2, -3]
        run('a.observations.every { it.oma == it.value - it.analysis }')
    }

    def 'the identities hold with #change'() {
        when:
        run "$change; S = a.H * a.B * a.H.transpose() + a.R; I = identity(5); d = a.innovation"

        then:
        run('''[a.B * a.H.transpose() * S.inverse() - a.gain,
                (I - a.gain * a.H) * a.B - a.covariance,
                a.hessian * a.covariance - I,
                a.background + a.gain * d - a.field,
                d.transpose() * S.inverse() * d / 2 - [a.cost.total]]*.maxAbs''').every { it < 1e-6 }
        run('(a.gain * a.H).eigenvalues().sum() - (a.H * a.gain).trace()').abs() < 1e-12
        !err

        where:
        change << ['a = analyze blue',
                   "observations rows, variable: 'T', sigma: 0.5, errors: bias(sigma: 1); a = analyze psas",
                   "model(step: 1) { x -> x.collect { 0.9 * it } }; observations([[x: 1, time: 2, T: 9]], " +
                           "variable: 'T', sigma: 1); a = analyze var4d(from: 0, to: 2)"]
    }

    def 'oi says that H is not its way to the stations'() {
        when:
        run 'analyze(oi).H'

        then:
        err.contains('exact for analyze blue')
    }

    def 'a matrix has a title, and is saved row by row'() {
        expect:
        run('a.gain.toString()').startsWith('K (gain): 5 x 2 matrix')
        run("plot((identity(5) - a.gain * a.H) * a.B, 'p.svg').title") == '(I − K H) B'
        run("plot(a.H, 'p.svg').svg()").findAll(/(?<=>)0\.[27]5(?=<)/).take(2) == ['0.75', '0.25']
        run("save a.H, 'h.csv'; (matrixOf(readTable('h.csv')) - a.H).maxAbs") == 0
    }

    def '#script is refused'() {
        expect:
        failure(script).contains(cause)

        where:
        script                                        | cause
        'a.H * a.R'                                   | 'Cannot multiply H (2 x 5) by R (2 x 2)'
        'a.B - a.R'                                   | 'Cannot subtract B (5 x 5) and R (2 x 2)'
        '1 - a.gain * a.H'                            | 'identity('
        'a.B[5, 0]'                                   | 'no row 5'
        'a.H.inverse()'                               | 'Only a square matrix'
        '(a.gain * a.H).inverse()'                    | 'K H has no inverse'
        'matrixOf([[0, 1], [-1, 0]]).eigenvalues()'   | 'complex'
        'matrixOf([[0, 1], [1]])'                     | 'equally long'
        'a.field + a.innovation'                      | 'a row for each point'
        'sqrt(a)'                                     | 'cannot take an analysis'
        'whatIf(length: [1, 2])'                      | 'use sweep'
        'whatIf(lenght: 1)'                           | "Did you mean 'length'"
    }

    def '#formula is taken at each point, in #units'() {
        when:
        def field = run formula
        def (e, i) = run('[a.error[1], a.increment[1]]')

        then:
        Math.abs(field[1] - value(e, i)) < 1e-12
        field.units == units
        field.name.endsWith('_derived')
        run("save($formula, 'f.nc'); readField('f.nc')[1]").round(4) == field[1].round(4)

        where:
        formula                              | value                             | units
        'sqrt(a.error ** 2 + 1)'             | { e1, i1 -> Math.hypot(e1, 1) }   | 'degC'
        'abs(-a.increment)'                  | { e1, i1 -> i1.abs() }            | 'degC'
        'a.increment / a.error'              | { e1, i1 -> i1 / e1 }             | ''
        "a.error * a.error.inUnits('degF')"  | { e1, i1 -> e1 * e1 }             | 'degC^2'
        'log(2 / a.error)'                   | { e1, i1 -> Math.log(2 / e1) }    | ''
        'max(9, a.increment)'                | { e1, i1 -> 9 }                   | 'degC'
    }

    def 'a point with no value is masked aloud, and a script keeps its own functions'() {
        expect:
        run('sqrt(a.increment)[3]').naN
        err.contains('They are masked')
        run('log = { "mine" }; def abs(x) { -1 }; [log(2), abs(2), sqrt([4, 9]), max(1, 2)]') == ['mine', -1, [2, 3], 2]
        run('import static java.lang.Math.*\nmin(2L, 3L)') instanceof Long
    }

    def 'whatIf(#options) is the same as declaring it'() {
        expect:
        run("(whatIf($options).field - whatIf { $block }.field).maxAbs") == 0
        run("(whatIf($options).field - analyze(blue).field).maxAbs") > 0.01
        !err

        where:
        options                      | block
        'length: 1, sigma: 3'        | 'length = 1; backgroundError exponential(length: length, sigma: 3)'
        'observationSigma: 2'        | "observations rows, variable: 'T', sigma: 2"
        'scheme: oi, nearest: 1'     | 'analyze oi(nearest: 1)'
    }

    def 'whatIf { #block } warns'() {
        when:
        run "whatIf { $block }"

        then:
        err.contains(warning)

        where:
        block                           | warning
        'length = 1'                    | 'Write whatIf(length: ...)'
        'background 3; sigma = 1'       | 'Write whatIf(sigma: ...)'
        'gaussian(length: 1, sigma: 1)' | 'declares nothing'
    }
}
