package org.analab.dsl.language

class CrossValidationSpec extends StationSpecification {
    def 'crossValidate(#options) equals refitting the trend and solving without the withheld, with no grid'() {
        given:
        declare 30, "trend('elevation', 'x')"

        when:
        def scores = run "crossValidate($options)"
        def folds = scores.rows*.fold
        def expected = rows.indices.collect { i ->
            predicted(rows.indices.findAll { folds[it] != folds[i] }.collect { rows[it] }, rows[i])
        }

        then:
        folds.toSet().size() == count
        near scores.rows*.predicted, expected
        near([scores.rmse], [Math.sqrt(rows.indices.collect { (rows[it].T - expected[it])**2 }.average())])

        where:
        options             | count
        ''                  | 30
        'folds: 4, seed: 7' | 4
    }

    def 'a prediction does not depend on the value withheld, with background #background and #options'() {
        given:
        declare 20, background
        run GRID
        def before = run "crossValidate($options).rows*.predicted"

        when:
        def after = run "perturb 'S3', by: 5; crossValidate($options).rows*.predicted"

        then:
        near([after[3]], [before[3]])
        after != before

        where:
        background              | options
        'smooth(length: 60.km)' | ''
        'mean'                  | 'scheme: blue, folds: 3'
    }

    def 'predict gives OI from the own heights of the sites, and keeps the rows that it cannot predict'() {
        given:
        declare 30, "trend('elevation', 'x')"
        def site = [x: 130e3d, y: 40e3d, elevation: 1200d]
        def k = matrix(rows, [site]) { p, q -> b(p, q) }
        folder.resolve('sites.csv').toFile().text = 'name,x,y,elevation\nfar,130000,40000,1200\nlost,,1,1\nlow,1,1,\n'

        when:
        def table = run "predict('sites.csv')"

        then:
        table.columnNames() == ['name', 'x', 'y', 'elevation', 'analysis', 'error']
        near([table[0].analysis, table[0].error], [predicted(rows, site), Math.sqrt(4 - k.dot(s(rows).solve(k)))])
        table*.analysis.tail() == [null, null]
        err.contains('no position (sites.csv, line 3)') && err.contains('no height (sites.csv, line 4)')
    }

    def 'each row of a sweep is the what-if of its values, and the experiment stays'() {
        given:
        declare 25, 'mean'
        run "$GRID; backgroundError soar(length: 30.km, sigma: 1) + gaussian(length: 5.km, sigma: 1)"
        def before = session.experiment

        when:
        def sweep = run "sweep('2.length': [4.km, 12.km], observationSigma: [0.3, 1])"
        def alone = run '''whatIf {
            backgroundError soar(length: 30.km, sigma: 1) + gaussian(length: 12.km, sigma: 1)
            observationError sigma: 0.3
            score = crossValidate().rmse
        }'''

        then:
        near([sweep[2].rmse], [run('score')])
        (sweep.analyses[2].field - alone.field).maxAbs < 1e-10
        sweep.best.rmse == sweep*.rmse.min()
        sweep*.best.count('*') == 1
        session.experiment.is(before)
    }

    def "a sweep of a scheme's option scores that scheme"() {
        given:
        declare 25, 'mean'
        run GRID

        expect:
        near run('sweep(scheme: psas(preconditioner: none), iterations: [0, 200], folds: 3)*.rmse').tail(),
                [run('crossValidate(scheme: blue, folds: 3).rmse')], 1e-3
        err.contains('is scored as it is')
    }

    def '#script is refused'() {
        given:
        declare 10, 'mean'
        run 'backgroundError soar(length: 30.km, sigma: 1) + gaussian(length: 5.km, sigma: 1)'

        expect:
        failure(script).contains(advice)

        where:
        script                          | advice
        'sweep(length: [1.km])'         | "'1.length', '2.length'"
        "sweep('1.sigm': [1])"          | "'1.sigma'"
        "sweep('1.sigma': [])"          | 'lacks a value'
        "sweep('1.sigma': [1.km])"      | 'Give numbers'
        'crossValidate(folds: 11)'      | 'fewer folds'
        "tune(fix: 'observationSigm')"  | "'observationSigma'"
        'observationError factor: 2'    | 'factor'
        'cycle()'                       | 'has none'
    }
}
