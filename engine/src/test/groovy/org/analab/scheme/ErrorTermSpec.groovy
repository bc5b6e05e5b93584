package org.analab.scheme

import static org.analab.linear.Mat.gap

import java.time.Instant
import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Experiment
import org.analab.analysis.Scheme
import org.analab.analysis.Setup
import org.analab.analysis.preconditioner.Preconditioner
import org.analab.core.Quantity
import org.analab.correlation.Shape
import org.analab.covariance.Kernel
import org.analab.linear.Mat
import org.analab.observation.ErrorTerm
import org.analab.quality.Checks

class ErrorTermSpec extends AnalysisSpecification {
    static final TERMS = [
        new ErrorTerm.Correlated(gaussian(1.5, 0.8), 'track', null),
        new ErrorTerm.Correlated(Kernel.of(Shape.EXPONENTIAL, Quantity.seconds(1800), 0.2), null, 'time'),
        new ErrorTerm.Bias(1, 'platform', null),
        new ErrorTerm.Bias(0.1, 'platform', 'angle'),
    ]

    List<Map> swath
    List<Map> stations
    Mat b = gaussianMatrix(8, 6, 2, 1.5)
    Mat h
    Mat shared
    Mat r
    Mat d

    Experiment draw(int seed) {
        def random = new Random(seed)
        swath = scattered(24, 8, 6, seed).withIndex().collect { row, i ->
            row + [track: i % 3, platform: 'AB'[i % 2], angle: random.nextDouble(-10, 10),
                   time: Instant.ofEpochSecond(1_500_000_000 + random.nextInt(7200))]
        }
        stations = scattered(5, 8, 6, seed + 100)
        h = hats(swath + stations, 8, 6)
        shared = Mat.of(29, 29) { i, j -> i < 24 && j < 24 ? covariance(swath[i], swath[j]) : 0 }
        r = shared + Mat.diagonal([0.09] * 24 + [0.25] * 5)
        d = Mat.column((swath + stations)*.value)
        experiment(plane(8, 6), observed(swath, 0.3).withErrors(TERMS).named('satellite'), 0, gaussian(2, 1.5))
                .withObservations(observed(stations, 0.5))
    }

    static double covariance(Map a, Map b) {
        (a.track == b.track ? 0.64 * Math.exp(-((a.x - b.x)**2 + (a.y - b.y)**2) / 2.25) : 0) +
                0.04 * Math.exp(-Math.abs(a.time.epochSecond - b.time.epochSecond) / 1800d) +
                (a.platform == b.platform ? 1 + 0.01 * a.angle * b.angle : 0)
    }

    def 'every scheme is within 1e-4 sigma_b of the BLUE with the full R, and finds the same errors (seed #seed)'() {
        given:
        def setup = Setup.of(draw(seed))
        def w = (h * b * h.transposed + r).inverse * d

        expect:
        (VARIATIONAL + Scheme.blue()).each { scheme ->
            def a = setup.analyze(scheme)
            assert gap(a.field.values, (b * h.transposed * w).values) < 1.5e-4
            assert gap(a.observations*.correlated_error, (shared * w).values) < 2e-4
            assert gap([2 * a.cost.observation], (w.transposed * r * w).values) < 0.01
            assert gap(a.error.values.collect { it * it }, (b - gain(b, h, r) * h * b).diagonal) < 1e-9
        }

        where:
        seed << (1..4)
    }

    def 'each bias has the estimate and the uncertainty of the dense formula'() {
        given:
        def terms = draw(1).analyze(Scheme.blue()).errorTerms
        def inverse = (h * b * h.transposed + r).inverse
        def row = terms.find { it.term == term && it.group == 'B' }
        def e = Mat.column(swath.collect { it.platform == 'B' ? it[term] ?: 1 : 0 } + [0] * 5)

        expect:
        terms.size() == 4
        gap([row.estimate], (e.transposed * inverse * d * sigma**2).values) < 1e-10
        gap([sigma**2 - row.uncertainty**2], (e.transposed * inverse * e * sigma**4).values) < 1e-10

        where:
        term    | sigma
        'bias'  | 1
        'angle' | 0.1
    }

    def 'the primal and the dual form have the same spectrum above 1'() {
        given:
        def setup = Setup.of(draw(2))
        def (primal, dual) = [Scheme.cvt(DEFAULTS), Scheme.psas(DEFAULTS, Preconditioner.NONE)]
                .collect { setup.analyze(it).spectrum }

        expect:
        dual.size() == 29
        gap(primal.takeRight(29), dual) < 1e-8
        primal.dropRight(29).every { Math.abs(it - 1) < 1e-8 }
    }

    def 'quality control forgives a whole platform its declared bias'() {
        given:
        def rows = scattered(40, 8, 6, 1).withIndex().collect { row, i ->
            row + [platform: i < 4 ? 'A' : 'B', value: 0.1 * row.value + (i < 4 ? 4 : 0)]
        }
        def flags = { terms ->
            experiment(plane(8, 6), observed(rows, 0.3).withErrors(terms), 0, gaussian(3, 1))
                    .withQualityControl('', [Checks.leaveOneOut(3, 4, false)]).analyze().observations*.flag
        }

        expect:
        flags([]) == [2] * 4 + [0] * 36
        flags([new ErrorTerm.Bias(3, 'platform', null)]) == [0] * 40
    }

    def 'a missing column or value is an error that names it'() {
        given:
        def set = observed([[x: 0, value: 1, platform: 'A', angle: 1], [x: 1, value: 1, angle: 'steep']], 1)

        expect:
        refusal { experiment(line(2), set.withErrors([term]), 0, gaussian(1, 1)).analyze() } =~ message

        where:
        term                                      | message
        new ErrorTerm.Bias(1, 'platfrom', null)   | /no column 'platfrom'.*Did you mean 'platform'/
        new ErrorTerm.Bias(1, 'platform', null)   | /row 2: 'platform' is missing/
        new ErrorTerm.Bias(1, null, 'angle')      | /row 2: 'steep' in column 'angle' is not a number/
    }
}
