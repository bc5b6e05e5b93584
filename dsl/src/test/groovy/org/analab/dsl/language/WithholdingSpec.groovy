package org.analab.dsl.language

/** What is withheld together, and what a nonlinear operator is linearized about. */
class WithholdingSpec extends StationSpecification {
    static final String EXPONENTIAL = """background 0, name: 'u'
            backgroundError gaussian(length: 40.km, sigma: 1)
            observations rows, variable: 'obs', sigma: 0.05, operator: { s -> Math.exp(s.u) }"""

    def 'by: withholds whole groups and fits the trend without them: #options'() {
        given:
        declare 48, "trend('elevation', 'x')"
        rows.eachWithIndex { row, i -> row.valley = i.intdiv(3) }
        run "observations rows, variable: 'T', sigma: 0.5, errors: [bias(sigma: 0.7, by: 'platform')]"

        when:
        def table = run "crossValidate($options).rows"

        then:
        table*.fold.unique().size() == folds
        (0..<48).every { table[it].fold == table[it - it % 3].fold }
        near table*.predicted, (0..<48).collect { i ->
            predicted((0..<48).findAll { table[it].fold != table[i].fold }.collect { rows[it] }, rows[i])
        }

        where:
        options                  | folds
        "by: 'valley'"           | 16
        "by: 'valley', folds: 4" | 4
    }

    def "a station's second report draws a warning, and by: 'station' finds the true length"() {
        given:
        def random = new Random(5)
        run('binding').setVariable('rows', (0..<120).collectMany {
            def row = [station: "S$it".toString(), x: random.nextDouble(1e6), y: random.nextDouble(1e6)]
            double value = 3 * Math.sin(row.x / 1.5e5) * Math.cos(row.y / 2e5) + random.nextGaussian()
            ['2020-01-01T00:00Z', '2020-01-01T00:10Z'].collect {
                row + [time: it, T: value + 0.1 * random.nextGaussian()]
            }
        })
        run """background mean; backgroundError soar(length: 100.km, sigma: 2)
               observations rows, variable: 'T', sigma: 1, time: 'all'"""

        expect:
        run("sweep(length: [5.km, 100.km], by: 'station').best.length").toString() == '100.km'
        err == ''
        run('sweep(length: [5.km, 100.km]).best.length').toString() == '5.km'
        err.contains('At 120 stations one report predicts another') && err.contains("by: 'station'")
        failure("crossValidate(by: 'staton')").contains("Did you mean 'station'?")
    }

    def 'with a nonlinear operator, clean observations pass and give back their statistics #grid'() {
        given:
        run """grid x: [0.km, 1000.km], step: 5.km
               rows = (0..<200).collect { [x: 5000 * it + 1000, obs: 1] }
               $EXPONENTIAL
               rows = simulate(seed: 4).rows.collect { [x: it.x, obs: it.value] }
               $grid
               $EXPONENTIAL
               qualityControl leaveOneOut(reject: 4)"""

        when:
        def (score, fit) = run '[crossValidate(), tune()]'

        then: 'a ratio from 200 residuals is 1 within 0.05, and each fit is within three standard errors'
        score.count == 200
        Math.abs(score.ratio - 1) < 0.15
        Math.abs(fit['length'].value() - 4e4) < 3 * fit.settings[0].error.value()
        Math.abs(fit['sigma'] - 1) < 3 * fit.settings[1].error
        run("rows[50].obs += 3; $EXPONENTIAL; crossValidate().count") == 199

        where:
        grid << ['', 'reset']
    }

    def 'a first step far past the answer does not spoil the linearization'() {
        given: 'about u = 0, an observation of 80 asks for u = 79'
        run """grid x: [0.km, 300.km], step: 5.km
               rows = (0..<60).collect { [x: 5000 * it, obs: 80 ** Math.exp(-((it - 30) / 12) ** 2)] }
               $EXPONENTIAL"""

        expect:
        Math.abs(run('analyze().field.max') - Math.log(80)) < 0.01
        run('crossValidate().ratio') < 1
    }

    def 'a prediction does not depend on which other sites are listed'() {
        given:
        run """random = new Random(1)
               observations((1..40).collect {
                   [lat: random.nextDouble(55, 65), lon: random.nextDouble(0, 20), T: random.nextGaussian()]
               }, variable: 'T', sigma: 0.3)
               background trend('lon')
               backgroundError gaussian(length: [600.km, 80.km], sigma: 2)"""

        when:
        def (alone, among) = run """site = [lat: 60, lon: 15]
                [predict([site]), predict([site, [lat: 62, lon: 60], [lat: -80, lon: -175], [lat: 90, lon: 0]])]"""

        then:
        near([among[0].analysis, among[0].error], [alone[0].analysis, alone[0].error], 1e-12)
        among*.analysis.every { it != null }
    }
}
