package org.analab.dsl.language

import java.nio.file.Files
import org.analab.linear.DenseMatrix
import org.analab.linear.Vectors

/** Universal kriging, against gstat and against the dense formulas. */
class DriftSpec extends StationSpecification {
    static final String FEW = 'grid x: [0.km, 100.km], y: [0.km, 100.km], step: 20.km'
    static final String HILLS = 'terrain { p -> 400 + 300 * Math.sin(p.x / 2e4) }'

    def '#kind kriging equals gstat in value and error, at sites and on the grid'() {
        given:
        ['stations.csv', 'kriged.csv'].each {
            Files.copy(getClass().getResourceAsStream("/gstat/$it"), folder.resolve(it))
        }
        run """observations 'stations.csv', variable: 'T', sigma: 0.5
               background $background
               backgroundError soar(length: 15.km, sigma: 2)"""
        def sites = run "predict('kriged.csv')"
        def a = run """terrain 'kriged.csv', variable: 'elevation'
                       covariate 'coast', 'kriged.csv', variable: 'coast'
                       analyze oi"""

        expect:
        near sites*.analysis, sites*.get(kind)
        near sites*.error, sites*.get(kind + '_error')
        near a.field.values.toList(), sites*.get(kind)
        near a.error.values.toList(), sites*.get(kind + '_error')

        where:
        kind        | background
        'ordinary'  | 'drift()'
        'universal' | "drift('elevation', 'y', 'coast')"
    }

    def 'every scheme gives the kriging with B on the grid, and its error'() {
        given:
        declare(25, "drift('elevation', 'x')")
        run "$FEW\n$HILLS"
        def points = (0..<36).collect {
            [x: it % 6 * 2e4d, y: it.intdiv(6) * 2e4d, elevation: 400 + 300 * Math.sin(it % 6)]
        }
        def h = bilinear(rows, points, 2e4)
        def cross = h.mult(matrix(points, points) { p, q -> b(p, q) })
        def noise = matrix(rows, rows) { p, q -> -shared(p, q) - (p.is(q) ? 0.25d : 0d) }
        def (expected, variances) = kriged(rows, points, cross.mult(h.transpose()) - noise, cross, 4)

        expect:
        ['blue', 'var3d', 'cvt(tolerance: 1e-10)', 'van(tolerance: 1e-10)', 'vaf(tolerance: 1e-10)',
         'psas(tolerance: 1e-10)'].every { scheme ->
            def a = run "analyze $scheme"
            near a.field.values.toList(), expected
            near a.error.values.collect { it * it }, variances
            near((0..<36).collect { a.covariance.get(it, it) }, variances)
        }
    }

    def 'the coefficients and their uncertainty are those of generalized least squares'() {
        given:
        declare(30, "drift('elevation', 'x')")
        def table = run "$FEW\n$HILLS\nanalyze(oi).coefficients"
        def normal = design(rows).transpose().mult(s(rows).solve(design(rows)))
        def beta = normal.solve(design(rows).transpose().mult(s(rows).solve(values(rows))))
        def covariance = normal.solve(matrix(0..2, 0..2) { i, j -> i == j ? 1 : 0 })

        expect:
        table*.term == ['mean', 'elevation', 'x']
        near([1e3 * table[1].estimate, 1e5 * table[2].estimate], [beta.at(1, 0), beta.at(2, 0)])
        near([1e3 * table[1].uncertainty], [Math.sqrt(covariance.at(1, 1))])
        out =~ /drift: mean .* \+- .* per km of elevation/
    }

    def 'cross-validation (#options) fits the drift without those withheld, and counts its uncertainty'() {
        given:
        declare(24, "drift('elevation', 'x')")
        def found = run("crossValidate($options).rows")
        def expected = rows.indices.collect { i ->
            def kept = rows.indices.findAll { found[it].fold != found[i].fold }.collect { rows[it] }
            kriged(kept, [rows[i]], s(kept), matrix(kept, [rows[i]]) { p, q -> b(p, q) + shared(p, q) }, 4.74d)
        }

        expect:
        near found*.predicted, expected.collect { it[0][0] }
        near found*.expected, expected.collect { Math.sqrt(it[1][0]) }

        where:
        options << ['', 'folds: 3']
    }

    def 'quality control keeps a correct summit that trend rejects, and finds a gross error'() {
        given:
        declare(30, 'mean')
        rows.each { it.T += it.elevation / 200; it.elevation /= 20; it.T -= it.elevation / 200 }
        rows[0] += [elevation: 3000d, T: -15d]
        rows[5].T += 20
        run "observations rows, variable: 'T', sigma: 0.5, errors: [bias(sigma: 0.7, by: 'platform')]"
        def accepted = run("""background drift('elevation')
                              qualityControl $check
                              crossValidate().rows""")*.station

        expect:
        rows*.station - accepted == ['S5']

        where:
        check << ['leaveOneOut(reject: 4)', 'firstGuess(reject: 4)']
    }

    def '95% intervals cover the truth far outside the range of the predictors'() {
        given:
        declare(12, "drift('elevation', 'x')")
        def sites = [[x: 1.5e5d, y: 5e4d, elevation: 3000d], [x: 5e4d, y: 5e4d, elevation: 2500d]]
        run('binding').setVariable('sites', sites)
        run "observationError errors: none"
        def errors = run('predict(sites)')*.error
        // The prediction is linear in the values, so its weights serve every draw.
        def weights = rows.indices.collect { i ->
            run("""observations rows.collect { it + [T: it.station == 'S$i' ? 1 : 0] }, variable: 'T', sigma: 0.5
                   predict(sites)""")*.analysis
        }
        def all = rows + sites
        double[][] covariance = all.collect { p -> all.collect { q -> b(p, q) } }
        def root = new DenseMatrix(covariance, all.size()).root()
        def random = new Random(1)
        def covered = (1..1500).collectMany {
            double[] truth = root.apply(Vectors.normal(root.columns(), random))
            all.eachWithIndex { p, i -> truth[i] += 20 - p.elevation / 150 + p.x / 2e4 }
            def seen = rows.indices.collect { truth[it] + 0.5 * random.nextGaussian() }
            [0, 1].collect { k ->
                Math.abs(rows.indices.sum { weights[it][k] * seen[it] } - truth[12 + k]) < 1.96 * errors[k] ? 1 : 0
            }
        }

        expect:
        Math.abs(covered.average() - 0.95) < 0.02
    }

    def 'a station with no cell of its own takes the covariate from its field'() {
        given:
        declare(20, "drift('elevation', 'x')")
        def expected = run "$FEW\npredict(rows)"
        def found = run """covariate('east') { p -> p.x / 1000 }
                           observations rows.collect { it + [east: it.platform ? it.x / 1000 : null] },
                               variable: 'T', sigma: 0.5, errors: [bias(sigma: 0.7, by: 'platform')]
                           background drift('elevation', 'east')
                           predict(rows)"""

        expect:
        near found*.analysis, expected*.analysis
        near found*.error, expected*.error
    }

    def 'it refuses with the reason: #reason'() {
        given:
        declare(12, 'drift()')
        run FEW

        expect:
        failure(script).contains(reason)

        where:
        script                                                                 | reason
        "background drift('platform'); analyze()"                              | "the grid's points do not"
        "background drift('platfrom'); analyze()"                              | "Did you mean 'platform'"
        "background drift('T'); crossValidate()"                               | 'the observed value itself'
        "background drift('land'); analyze()"                                  | 'has no latitudes'
        "covariate('c') { 3 - it.x / 7 }; background drift('x', 'c'); analyze()" | 'collinear'
        "covariate('c') { 0.1 }; background drift('c'); analyze()"             | 'it is constant'
        "covariate('elevation') { 1 }"                                         | 'with terrain'
        "observations rows, variable: 'T', sigma: 1, name: 'b', operator: { it.T }; analyze()" | 'has an operator'
    }

    /** The values and the error variances at the targets, given S and the covariances of the stations with them. */
    private static List<List> kriged(List<Map> kept, List<Map> targets, Dense s, Dense cross, double variance) {
        def x = design(kept)
        def normal = x.transpose().mult(s.solve(x))
        def simple = s.solve(cross)
        def gap = design(targets).transpose() - x.transpose().mult(simple)
        def beta = normal.solve(x.transpose().mult(s.solve(values(kept))))
        def (own, fitted) = [simple.transpose().mult(values(kept)), gap.transpose().mult(beta)]
        def (explained, added) = [cross.transpose().mult(simple), gap.transpose().mult(normal.solve(gap))]
        [targets.indices.collect { own.at(it, 0) + fitted.at(it, 0) },
         targets.indices.collect { variance - explained.at(it, it) + added.at(it, it) }]
    }
}
