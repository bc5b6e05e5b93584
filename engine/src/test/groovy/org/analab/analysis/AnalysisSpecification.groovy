package org.analab.analysis

import org.analab.core.AnalabException
import org.analab.core.Column
import org.analab.core.Monitor
import org.analab.core.Quantity
import org.analab.core.Table
import org.analab.correlation.Shape
import org.analab.covariance.Filter
import org.analab.covariance.Kernel
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.linear.Mat
import org.analab.observation.ObservationSet
import spock.lang.Specification

/** Short ways to set up an experiment, and the textbook's dense formulas to hold it against. */
abstract class AnalysisSpecification extends Specification {
    static final Minimization DEFAULTS = Minimization.DEFAULT
    static final Filter UNCUT = new Filter(Filter.FULL, Filter.FULL, false, null)
    static final List<Scheme> VARIATIONAL = [
        Scheme.var3d(DEFAULTS), Scheme.van(DEFAULTS, true), Scheme.vaf(DEFAULTS, UNCUT), Scheme.psas(DEFAULTS, null),
        Scheme.cvt(DEFAULTS),
    ]

    static ObservationSet observed(List<Map> rows, sigma, String variable = 'T', String units = '') {
        def table = Table.of(rows)
        ObservationSet.of(table.with('value', Column.of(table.numbers('value'), units)), variable, sigma)
    }

    static Experiment experiment(Grid grid, ObservationSet set, background, model) {
        Experiment.EMPTY.withGrid(grid).withObservations(set).withBackgroundError(model).withBackground(
                background instanceof Background ? background : Background.values([background].flatten() as double[]))
    }

    static Grid line(int points) {
        Grid.line(Axis.regular(0, 1, points), true)
    }

    static Grid plane(int nx, int ny) {
        Grid.plane(Axis.regular(0, 1, nx), Axis.regular(0, 1, ny), true)
    }

    static Kernel gaussian(length, sigma) {
        Kernel.of(Shape.GAUSSIAN, length instanceof Quantity ? length : Quantity.bare(length), sigma)
    }

    /** Seeded stations on a plane in bare numbers. */
    static List<Map> scattered(int count, int nx, int ny, long seed) {
        def random = new Random(seed)
        (0..<count).collect {
            [station: 'S' + it, x: random.nextDouble() * (nx - 1), y: random.nextDouble() * (ny - 1),
             value: random.nextGaussian()]
        }
    }

    /** Bilinear interpolation on {@link #plane}, as products of hat functions. */
    static Mat hats(List<Map> rows, int nx, int ny) {
        Mat.of(rows.size(), nx * ny) { r, p -> return hat(rows[r].x - p % nx) * hat(rows[r].y - p.intdiv(nx)) }
    }

    static double hat(distance) {
        Math.max(0d, 1d - Math.abs(distance as double))
    }

    /** A Gaussian B on {@link #plane}. */
    static Mat gaussianMatrix(int nx, int ny, double length, double sigma) {
        Mat.of(nx * ny, nx * ny) { int p, int q ->
            double squared = (p % nx - q % nx)**2 + (p.intdiv(nx) - q.intdiv(nx))**2
            return sigma * sigma * Math.exp(-squared / (length * length))
        }
    }

    static Mat gain(Mat b, Mat h, Mat r) {
        return b * h.transposed * (h * b * h.transposed + r).inverse
    }

    static List<Map> reference(String name) {
        def lines = AnalysisSpecification.getResource("/reference/${name}.csv").readLines()*.split(',')
        lines.tail().collect { cells ->
            [lines.head(), cells].transpose().collectEntries { key, cell -> [key, cell.double ? cell as double : cell] }
        }
    }

    /** The case of the reference files. */
    static Experiment sample(model = gaussian(Quantity.km(200), 2), boolean flat = false) {
        def grid = Grid.latLon(Axis.regular(38.5, 0.3, 21), Axis.regular(-79.5, 0.45, 21))
        def rows = reference('observations').collect { it + [value: it.T] }
        experiment(flat ? grid.withFlatDistance() : grid, observed(rows, 1), 5, model)
    }

    static String refusal(Closure work) {
        try {
            work()
        } catch (AnalabException e) {
            return e.message
        }
        throw new AssertionError('It was not refused.' as Object)
    }

    static List<String> warnings(Closure work) {
        def heard = []
        def monitor = new Monitor() {
            @Override
            void warn(String message) {
                heard << message
            }
        }
        monitor.watch(work)
        heard
    }
}
