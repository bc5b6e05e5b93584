package org.analab.correlation.separable;

import java.util.Arrays;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.RowSelection;
import org.analab.correlation.Shape;
import org.analab.linear.LinearOperator;
import org.analab.linear.RowSum;
import org.analab.linear.Rows;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/** A Gaussian on a plane: C = U Uᵀ with U = Uy ⊗ Ux, each factor leading from a coarse lattice to one axis. */
public final class SeparableCorrelation implements FastCorrelation {
    private record Factors(SparseMatrix x, SparseMatrix y, SparseMatrix yTransposed) {}

    private final int nx;
    private final int ny;
    private final Lazy<Factors> factors;

    public SeparableCorrelation(Correlation correlation, double[] xs, double[] ys, double tolerance) {
        nx = xs.length;
        ny = ys.length;
        factors = new Lazy<>(() -> {
            double perX = Math.sqrt(correlation.product(1, 0, 1, 0));
            double perY = Math.sqrt(correlation.product(0, 1, 0, 1));
            SparseMatrix x = AxisRoot.of(Vectors.scaled(perX, xs), perX * correlation.periodX(), tolerance);
            SparseMatrix y = AxisRoot.of(Vectors.scaled(perY, ys), perY * correlation.periodY(), tolerance);
            return new Factors(x, y, Rows.transposed(y));
        });
    }

    /** Whether the function is a product of one along x and one along y. */
    public static boolean fits(Correlation correlation) {
        double squares = correlation.product(1, 0, 1, 0) * correlation.product(0, 1, 0, 1);
        return correlation.shape() == Shape.GAUSSIAN
                && Math.abs(correlation.product(1, 0, 0, 1)) <= 1e-13 * Math.sqrt(squares);
    }

    @Override
    public int rows() {
        return nx * ny;
    }

    @Override
    public double[] apply(double[] x) {
        return fromLattice(toLattice(x));
    }

    /** Along y first, where the loops are vectorized and leave fewer rows for the other direction. */
    private double[][] toLattice(double[] x) {
        Factors u = factors.get();
        double[][] rows = Rows.mix(u.yTransposed, Rows.split(x, ny), nx);
        Parallel.blocks(rows.length, Rows.perBlock(u.x.entries()), (from, to) -> {
            for (int j = from; j < to; j++) {
                rows[j] = u.x.adjoint(rows[j]);
            }
        });
        return rows;
    }

    private double[] fromLattice(double[][] rows) {
        Factors u = factors.get();
        Parallel.blocks(rows.length, Rows.perBlock(u.x.entries()), (from, to) -> {
            for (int j = from; j < to; j++) {
                rows[j] = u.x.apply(rows[j]);
            }
        });
        return Rows.mixAndJoin(u.y, rows, nx);
    }

    @Override
    public LinearOperator root() {
        Factors u = factors.get();
        return LinearOperator.of(
                rows(),
                u.x.columns() * u.y.columns(),
                control -> fromLattice(Rows.split(control, u.y.columns())),
                x -> Vectors.join(Arrays.asList(toLattice(x))));
    }

    /** Along x first, where only the chosen points cost anything. */
    @Override
    public LinearOperator among(int[] points) {
        RowSelection selection = RowSelection.of(points, nx, ny);
        return LinearOperator.symmetric(points.length, x -> {
            Factors u = factors.get();
            int width = u.x.columns();
            int perBlock = Rows.perBlock((double) points.length / ny * u.x.entries() / nx + 8 * width);
            double[][] rows = new double[ny][];
            Parallel.blocks(ny, perBlock, (from, to) -> {
                for (int j = from; j < to; j++) {
                    rows[j] = new double[width];
                    for (int p = selection.start(j); p < selection.start(j + 1); p++) {
                        spread(u.x, points[p] - j * nx, x[p], rows[j]);
                    }
                }
            });
            double[][] lattice = Rows.mix(u.yTransposed, rows, width);
            double[] y = new double[points.length];
            Parallel.blocks(ny, perBlock, (from, to) -> {
                RowSum sum = new RowSum();
                for (int j = from; j < to; j++) {
                    if (!selection.isEmpty(j)) {
                        Arrays.fill(rows[j], 0);
                        Rows.mixInto(rows[j], u.y, j, lattice, sum);
                    }
                    for (int p = selection.start(j); p < selection.start(j + 1); p++) {
                        y[p] = gather(u.x, points[p] - j * nx, rows[j]);
                    }
                }
            });
            return y;
        });
    }

    private static void spread(SparseMatrix u, int i, double value, double[] row) {
        int end = u.start(i + 1);
        for (int e = u.start(i); e < end; e++) {
            row[u.column(e)] += value * u.weight(e);
        }
    }

    private static double gather(SparseMatrix u, int i, double[] row) {
        double sum = 0;
        int end = u.start(i + 1);
        for (int e = u.start(i); e < end; e++) {
            sum += u.weight(e) * row[u.column(e)];
        }
        return sum;
    }

    @Override
    public String method() {
        return "separable";
    }
}
