package org.analab.analysis.preconditioner

import static org.analab.core.Quantity.km
import static org.analab.linear.Mat.gap

import java.awt.geom.Path2D
import org.analab.analysis.Analysis
import org.analab.analysis.AnalysisSpecification
import org.analab.analysis.Experiment
import org.analab.analysis.Networks
import org.analab.analysis.Scheme
import org.analab.analysis.Setup
import org.analab.core.Parallel
import org.analab.core.Quantity
import org.analab.correlation.OperatorCases
import org.analab.linear.Cholesky
import org.analab.linear.Vectors

class PreconditionerSpec extends AnalysisSpecification {
    static List<Preconditioner> all(String network) {
        def size = km(network == 'global' ? 2500 : network == 'balanced' ? 100 : 25)
        [Preconditioner.neighbours(), Preconditioner.tiles(60, null)] +
                [1, 2, 4].collect { Preconditioner.boxes(size, it) }
    }

    def 'each is symmetric positive definite, and psas with it reaches blue: #network'() {
        given:
        def setup = Setup.of(Networks.named(network, 160))
        def s = setup.problem().onGrid()
        def blue = setup.analyze(Scheme.blue())

        expect:
        all(network).each { preconditioner ->
            def p = preconditioner.inverse(s)
            double[][] columns = (0..<s.rows()).collect { p.apply(Vectors.unit(s.rows(), it)) }
            assert (0..<s.rows()).step(13).every { i -> gap(columns[i], columns*.getAt(i)) < 1e-9 }
            assert Double.isFinite(Cholesky.of(s.rows()) { i, j -> columns[i][j] }.logDeterminant())
            def a = setup.analyze(Scheme.psas(DEFAULTS, preconditioner))
            assert blue.variables.every { gap(a[it].field.values, blue[it].field.values) < 1e-4 * 0.8 }
        }

        where:
        network << ['towns', 'periodic', 'circle', 'global', 'projected', 'terrain', 'error terms', 'balanced']
    }

    def 'the default takes under a third of the plain iterations: #network'() {
        given:
        def setup = Setup.of(Networks.named(network, 1200))
        def (plain, helped) = [Preconditioner.NONE, null].collect { setup.analyze(Scheme.psas(DEFAULTS, it)) }

        expect:
        helped.converged
        helped.iterations < plain.iterations / 3

        where:
        network << ['towns', 'precise', 'anisotropic', 'terrain', 'error terms', 'balanced']
    }

    def 'one cluster that holds every observation is the inverse, biases included'() {
        expect:
        psas(Networks.named('error terms', 100), Preconditioner.boxes(km(500), 1)).iterations == 1
    }

    def 'the result has the same bits on any number of threads'() {
        given:
        def towns = Networks.named('towns', 2500)

        expect:
        Parallel.withThreads(1) { towns.analyze().field.values } ==
                Parallel.withThreads(3) { towns.analyze().field.values }
    }

    def 'each observation lies in its tile of each colour, and the tiles are balanced (at most #most)'() {
        given:
        def tilings = Preconditioner.tiles(most, null).tilings(Setup.of(Networks.named('towns', 1500)).observations())
        def corners = tilings.corners.groupBy { [it.tiling, it.tile] }
        def shapes = corners.collectEntries { key, rows -> [key, polygon(rows)] }

        expect:
        tilings.names == ['red', 'blue', 'green']
        tilings.observations.every { row -> tilings.names.every { shapes[[it, row[it]]].contains(row.x, row.y) } }
        corners.every { key, rows -> key[0] != 'red' || rows.size() in [4, 6] }
        tilings.sizes.every { it.most <= most && it.tiles < 8 * 1500 / most }

        where:
        most << [30, 100, 300]
    }

    private static Path2D polygon(List<Map> corners) {
        def path = new Path2D.Double()
        path.moveTo(corners.last().x, corners.last().y)
        corners.each { path.lineTo(it.x, it.y) }
        path
    }

    def 'staggered clusters close round a periodic domain'() {
        given:
        def observations = Setup.of(Networks.named('periodic', 400)).observations()

        expect: '210 x 204 km make 8 x 8 boxes'
        Preconditioner.boxes(km(25), 4).tilings(observations).sizes*.tiles == [16] * 4
    }

    def 'it refuses #words'() {
        expect:
        refusal(work).contains(words)

        where:
        words                          | work
        'Give 1, 2 or 4'               | { Preconditioner.boxes(km(1), 3) }
        'size: cannot be'              | { Preconditioner.boxes(km(0), 1) }
        'maxObservations: cannot be 0' | { Preconditioner.tiles(0, null) }
        'has no unit'                  | { psas(Networks.named('towns', 9), Preconditioner.boxes(Quantity.bare(5), 1)) }
        'hexagons'                     | { psas(Networks.named('towns', 9), Preconditioner.tiles(5, km(0.01))) }
        'observations in one cluster'  | { psas(Networks.named('towns', 5100), Preconditioner.boxes(km(500), 1)) }
        'a column has none'            | { psas(column(), Preconditioner.tiles(5, null)) }
    }

    private static Experiment column() {
        experiment(OperatorCases.grid('column'), observed([[level: 50, value: 1]], 1), 0, gaussian(km(1), 1))
    }

    private static Analysis psas(Experiment experiment, Preconditioner preconditioner) {
        experiment.analyze(Scheme.psas(DEFAULTS, preconditioner))
    }
}
