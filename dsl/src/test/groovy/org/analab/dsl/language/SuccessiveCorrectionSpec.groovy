package org.analab.dsl.language

class SuccessiveCorrectionSpec extends StationSpecification {
    static final POINTS = (0..<441).collect { [x: it % 21 * 5e3d, y: it.intdiv(21) * 5e3d] }

    def '#scheme equals its formula, and needs no B'() {
        given:
        declare(20, '1')
        def a = run "$GRID\nbackgroundError none\nanalyze $scheme"

        expect:
        near a.field.values.toList(), corrected(rows, passes)
        near a.gain.apply(rows.collect { it.T - 1 } as double[]).toList(), a.increment.values.toList()
        failure("analyze($scheme).error").contains('needs a backgroundError')

        where:
        scheme                                           | passes
        'cressman(radius: [30.km, 12.km])'               | [3e4d, 12e3d].collect { cressman(it) }
        'barnes(length: 20.km, passes: 3, gamma: 0.25)'  | [2e4d, 1e4d, 1e4d].collect { barnes(it) }
    }

    def 'far from every station Barnes takes the nearest, and fast sums equal the plain ones'() {
        given:
        declare(600, '0')
        def a = run '''grid x: [0.km, 400.km], y: [0.km, 100.km], step: 1.km
                       analyze barnes(length: 6.km, passes: 1)'''
        def places = [[x: 5e4d, y: 5e4d], [x: 1.08e5d, y: 2e4d], [x: 1.3e5d, y: 1e5d], [x: 1e3d, y: 0d]]

        expect:
        near places.collect { a.at(it) }, places.collect { mean(it, rows, rows*.T, barnes(6e3)) }, 1e-6
        a.field.maxAbs <= rows*.T*.abs().max() + 1e-6
        a.field.statistics().count == a.field.grid.size()
    }

    def 'with a B its error is that of its weights, which is above the best'() {
        given:
        declare(20, '1')
        def (a, best) = run "$GRID\ncompare(barnes(length: 20.km), blue).analyses"

        expect:
        near a.error.values.collect { it * it }, (0..<441).collect { a.covariance.get(it, it) }
        (a.error - best.error).min > 0
    }

    def 'it is scored, swept and explained like the others'() {
        given:
        declare(12, '1')
        def scores = run "$GRID\nbackgroundError none\ncrossValidate(scheme: cressman(radius: 40.km), folds: 12)"
        def expected = rows.collect { row ->
            def field = corrected(rows - row, [cressman(4e4)])
            bilinear([row], POINTS, 5e3).mult(matrix(field, [0]) { value, column -> value }).at(0, 0)
        }

        expect:
        near scores.rows*.predicted, expected
        run('sweep(scheme: cressman(radius: 9.km), radius: [20.km, 40.km], folds: 12)')[1].rmse == scores.rmse
        run('explain analyze(barnes(length: 20.km)), x: 50.km, y: 50.km').every { it.station != '(remainder)' }
        failure('qualityControl leaveOneOut(); analyze barnes(length: 20.km)').contains('needs a backgroundError')
    }

    def 'a sweep of length varies that of barnes, even beside a B'() {
        given:
        declare(12, '1')

        expect:
        run("$GRID\nsweep(scheme: barnes(length: 9.km), length: [10.km, 40.km])")*.rmse ==
                [10, 40].collect { run("crossValidate(scheme: barnes(length: ${it}.km))").rmse }
        failure('sweep(scheme: barnes(length: 9.km), sigma: [1, 2])').contains('not an option')
    }

    static Closure cressman(double radius) {
        return { double r -> Math.max(0d, (radius**2 - r**2) / (radius**2 + r**2) as double) }
    }

    static Closure barnes(double length) {
        return { double r -> Math.exp(-((r / length)**2)) }
    }

    static double mean(Map point, List<Map> some, List residuals, Closure weight) {
        def weights = some.collect { weight(Math.hypot(it.x - point.x, it.y - point.y)) }
        weights.sum() == 0 ? 0 : some.indices.sum { weights[it].multiply(residuals[it]) } / weights.sum()
    }

    static List corrected(List<Map> some, List<Closure> passes) {
        def h = bilinear(some, POINTS, 5e3)
        passes.inject([1d] * 441) { field, weight ->
            def left = values(some) - h.mult(matrix(field, [0]) { value, column -> value })
            def residuals = some.indices.collect { left.at(it, 0) }
            POINTS.indices.collect { field[it] + mean(POINTS[it], some, residuals, weight) }
        }
    }
}
