package org.analab.dsl.language

import org.analab.dsl.ScriptSpecification

/** Members and runs, where they meet masks, bounds and arithmetic. */
class ResultsInTimeSpec extends ScriptSpecification {
    def setup() {
        run '''model lorenz96(size: 8)
               backgroundError uncorrelated(sigma: 1)
               observations network(), variable: 'x', sigma: 1
               twin = simulate(every: 0.05, cycles: 4)
               series = cycle(scheme: etkf(members: 5))
               members = series[-1].members'''
    }

    def '#sum is taken field by field'() {
        expect:
        run("f = members[1]\nresult = $sum\n(result[2] - ($expected)).maxAbs") == 0

        where:
        sum                         | expected
        'members - f'               | 'members[2] - f'
        'f - members'               | 'f - members[2]'
        'members + 273'             | 'members[2] + 273'
        'members * 2'               | 'members[2] * 2'
        '2 * members / f'           | '2 * members[2] / f'
        'members + members'         | 'members[2] * 2'
        'members - members[4..0]'   | 'f * 0'
        'twin.truth - twin.truth'   | 'f * 0'
        'series*.field - twin.truth' | 'series[2].field - twin.truth[2]'
        'forecast(series[1], steps: 2) - twin.truth' | 'forecast(series[1], steps: 2)[2] - twin.truth[3]'
    }

    def 'what cannot be paired is refused, and a plain list warns'() {
        expect:
        failure('series - twin.truth').contains('series*.field')
        failure('forecast(steps: 9) - twin.truth').contains('no field for the time')
        failure('members - members[0..1]').contains('5 fields')
        failure('members.quantile(90)').contains('between 0 and 1')
        failure('members[0] > 5').contains('a field has many')
        run('series*.field - members[0]').size() == 4
        err.contains('removes an item')
    }

    def 'values are counted by a closure'() {
        expect:
        run('field([1, 2, 3, 4, 5, 6, 7, 8]).values.count { it > 5 }') == 3
    }

    def 'a trajectory keeps to the mask and the bounds, and a cycle goes on beneath the mask'() {
        given:
        def whole = run 'bounds high: 3\ncycle(scheme: var4d(window: 0.1))[-1].field'
        def a = run 'mask { p -> p.x > 5 }\nanalyze var4d(from: 0, to: 0.1)'

        expect:
        a.field.max == 3
        a.trajectory[0].values.toList() == a.field.values.toList()
        a.backgroundTrajectory[0].values.toList() == a.background.values.toList()
        (run('cycle(scheme: var4d(window: 0.1))[-1].field') - whole).maxAbs == 0
    }

    def 'masked members are forecast whole'() {
        expect:
        run('''mask { p -> p.x > 5 }
               masked = cycle(scheme: etkf(members: 5))[-1].members
               (forecast(masked, steps: 2)[-1].mean - forecast(members, steps: 2)[-1].mean).maxAbs''') == 0
    }

    def 'a filter is compared with a scheme that has no B'() {
        expect:
        run('''observations twin.rows, variable: 'x', time: 0.15, sigma: 1
               background members
               backgroundError none
               compare(etkf, barnes(length: 1))''').size() == 2
    }
}
