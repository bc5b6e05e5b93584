package org.analab.dsl.language

class AcrossSpec extends StationSpecification {
    static final String FEW = 'grid x: [0.km, 100.km], y: [0.km, 100.km], step: 10.km'

    static double wet(Map p) {
        Math.tanh((p.x - p.y) / 2e4d)
    }

    static double across(Map p, Map q) {
        b(p, q) / Math.exp(((wet(p) - wet(q)) / 0.5)**2 + ((p.y - q.y) / 9e4)**2 as double)
    }

    def setup() {
        declare(25, '0')
        rows.each { it.wet = wet(it) }
        run """$FEW
               observations rows, variable: 'T', sigma: 0.5
               covariate('wet') { p -> Math.tanh((p.x - p.y) / 2e4) }
               covariate('north') { p -> p.y }
               backgroundError soar(length: 15.km, sigma: 2, across: [wet: 0.5, north: 9e4])"""
    }

    def '#scheme equals the dense formula'() {
        given:
        def points = (0..<121).collect { [x: it % 11 * 1e4d, y: it.intdiv(11) * 1e4d] }
        def h = bilinear(rows, points, 1e4)
        def cross = scheme == 'oi' ? matrix(rows, points, this.&across) : h.mult(matrix(points, points, this.&across))
        def seen = scheme == 'oi' ? matrix(rows, rows, this.&across) : cross.mult(h.transpose())
        def gain = (seen - matrix(rows, rows) { p, q -> p.is(q) ? -0.25 : 0 }).solve(cross).transpose()
        def (field, explained) = [gain.mult(values(rows)), gain.mult(cross)]
        def a = run "analyze $scheme"

        expect:
        near a.field.values.toList(), (0..<121).collect { field.at(it, 0) }
        near a.error.values.toList(), (0..<121).collect { Math.sqrt(4 - explained.at(it, it)) }

        where:
        scheme << ['oi', 'blue', 'cvt(tolerance: 1e-10)', 'psas(tolerance: 1e-10)',
                   'vaf(order: 22, window: false, tolerance: 1e-10)']
    }

    def 'its operators have their adjoints, and its scale is tuned and swept'() {
        expect:
        run('checkAdjoint()').every { it.passed }
        run("sweep('wet.across': [0.5, 2])")[0].rmse == run('crossValidate()').rmse
        run("tune(fix: ['north.across', 'length'])").settings*.setting == ['sigma', 'wet.across', 'observationSigma']
    }

    def 'it refuses with the reason: #reason'() {
        expect:
        failure(script).contains(reason)

        where:
        script                                                                          | reason
        "covariate 'wet', none; analyze()"                                              | "the grid's points do not"
        "covariate 'north', none; analyze()"                                            | 'neither a covariate nor'
        'soar(length: 1.km, sigma: 1, across: [elevation: 300])'                        | 'use verticalLength'
        'soar(length: 1.km, sigma: 1, across: [wet: 0])'                                | 'a positive number'
        'correlated(soar(length: 1.km, sigma: 1, across: [wet: 1]))'                    | "for the background's"
        'analyze vaf(filter: recursive())'                                              | 'no across:'
    }
}
