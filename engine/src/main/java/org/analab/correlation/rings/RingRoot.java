package org.analab.correlation.rings;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.analab.core.Parallel;
import org.analab.correlation.RowSelection;
import org.analab.correlation.fft.Fourier;
import org.analab.linear.EnvelopeCholesky;
import org.analab.linear.LinearOperator;
import org.analab.linear.Rows;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/**
 * The root on a latitude-longitude grid: Cholesky's factor of each wavenumber's matrix, then the inverse transform. The
 * control vector holds, for the real and the imaginary part of each wavenumber, one value for each row.
 */
final class RingRoot implements LinearOperator {
    private final Fourier fourier;
    private final RowSelection all;
    private final int length;
    private final SparseMatrix[] factors;

    RingRoot(RingTable table, RowSelection all, int length, double tolerance) {
        this.all = all;
        this.length = length;
        fourier = table.fourier();
        SparseMatrix[] each = new SparseMatrix[table.waves()];
        Parallel.blocks(each.length, 1, (wave, end) -> {
            int[] first = new int[table.rows()];
            Arrays.setAll(first, row -> table.first(wave, row));
            each[wave] = new EnvelopeCholesky(first, (i, j) -> table.get(wave, i, j), 2 * tolerance).matrix();
        });
        factors = each;
    }

    @Override
    public int rows() {
        return all.size();
    }

    @Override
    public int columns() {
        return 2 * factors.length * all.rows();
    }

    @Override
    public double[] apply(double[] control) {
        double[][] given = Rows.split(control, 2 * factors.length);
        double[][] parts = eachPart(part -> Vectors.scaled(1 / norm(part), factors[part / 2].apply(given[part])));
        return fourier.inverse(all, (row, spectrum) -> {
            for (int part = 0; part < parts.length; part++) {
                spectrum[part] = parts[part][row];
            }
        });
    }

    @Override
    public double[] adjoint(double[] x) {
        double[][] parts = new double[2 * factors.length][all.rows()];
        fourier.forward(all, x, (row, spectrum) -> {
            for (int part = 0; part < parts.length; part++) {
                parts[part][row] = spectrum[part];
            }
        });
        return Vectors.join(Arrays.asList(
                eachPart(part -> Vectors.scaled(norm(part), factors[part / 2].adjoint(parts[part])))));
    }

    /** What makes the transform orthogonal. A wavenumber stands for its negative too, unless they are the same. */
    private double norm(int part) {
        int wave = part / 2;
        return Math.sqrt((wave == 0 || 2 * wave == length ? 1.0 : 2.0) / length);
    }

    private double[][] eachPart(IntFunction<double[]> work) {
        double[][] parts = new double[2 * factors.length][];
        Parallel.blocks(parts.length, 2, (from, to) -> {
            for (int part = from; part < to; part++) {
                parts[part] = work.apply(part);
            }
        });
        return parts;
    }
}
