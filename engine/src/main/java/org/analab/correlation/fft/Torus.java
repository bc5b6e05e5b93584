package org.analab.correlation.fft;

import java.util.Arrays;
import org.analab.core.Parallel;
import org.analab.correlation.RowSelection;
import org.analab.linear.Rows;

/** Convolution with a symmetric function on a doubly periodic grid, by two-dimensional Fourier transform. */
final class Torus {
    /** The function at an offset in steps, the shortest way round. */
    interface Kernel {
        double at(int i, int j);
    }

    /** Columns are moved this many at a time, which uses whole cache lines. */
    private static final int STRIP = 8;

    private interface Column {
        void visit(int wave, double[] values);
    }

    private final int height;
    private final Fourier alongX;
    private final Fourier alongY;
    private final RowBands bands;
    /** For each wavenumber along x that matters and is beyond the bands, the factor for each along y. */
    private final double[][] factors;

    /** Convolves with the kernel, or else with its root. Eigenvalues below the tolerance may be dropped. */
    Torus(int width, int height, Kernel kernel, double tolerance, boolean root) {
        this.height = height;
        alongX = new Fourier(width);
        alongY = new Fourier(height);
        double[][] rows = new double[height][];
        Parallel.blocks(height, Rows.perBlock(20.0 * width), (from, to) -> {
            for (int j = from; j < to; j++) {
                rows[j] = alongX.newRow();
                for (int i = 0; i < width; i++) {
                    rows[j][i] = kernel.at(i <= width / 2 ? i : i - width, j <= height / 2 ? j : j - height);
                }
                alongX.forward(rows[j]);
            }
        });
        bands = root ? RowBands.NONE : RowBands.of(rows, tolerance);
        double[][] all = new double[Math.min(alongX.waves(), bands.longWaves())][height];
        boolean[] matters = new boolean[all.length];
        eachColumn(rows, rows, all.length, (wave, column) -> {
            for (int l = 0; l < height; l++) {
                all[wave][l] = root ? Math.sqrt(Math.max(0, column[2 * l])) : column[2 * l];
                matters[wave] |= Math.abs(column[2 * l]) > tolerance;
            }
        });
        int waves = all.length;
        while (waves > 1 && !matters[waves - 1]) {
            waves--;
        }
        factors = Arrays.copyOf(all, waves);
    }

    /** The doubles that one of this size needs, with a product under way. */
    static double memory(int width, int height) {
        return 3.0 * width * height;
    }

    double[] convolve(RowSelection given, double[] x, RowSelection wanted) {
        double[] zeros = new double[Math.max(2 * factors.length, bands.length())];
        double[][] in = new double[given.rows()][];
        alongX.forward(given, x, (j, spectrum) -> in[j] = Arrays.copyOf(spectrum, zeros.length));
        double[][] out = new double[wanted.rows()][2 * factors.length];
        eachColumn(in, out, factors.length, (wave, column) -> {
            double[] factor = factors[wave];
            for (int l = 0; l < factor.length; l++) {
                column[2 * l] *= factor[l];
                column[2 * l + 1] *= factor[l];
            }
            alongY.complexInverse(column);
        });
        return alongX.inverse(wanted, (j, spectrum) -> {
            bands.addTo(spectrum, j, in, zeros);
            System.arraycopy(out[j], 0, spectrum, 0, out[j].length);
        });
    }

    /** Transforms each column of the rows, lets the work change it, and writes it out. Absent rows count as zero. */
    private void eachColumn(double[][] in, double[][] out, int waves, Column work) {
        Parallel.blocks(waves, STRIP * Rows.perBlock(10.0 * STRIP * height), (from, to) -> {
            double[][] strip = new double[STRIP][2 * height];
            for (int first = from; first < to; first += STRIP) {
                int count = Math.min(STRIP, to - first);
                read(in, first, count, strip);
                for (int c = 0; c < count; c++) {
                    alongY.complexForward(strip[c]);
                    work.visit(first + c, strip[c]);
                }
                write(strip, first, count, out);
            }
        });
    }

    private static void read(double[][] rows, int first, int count, double[][] strip) {
        for (int c = 0; c < count; c++) {
            Arrays.fill(strip[c], 0);
        }
        for (int j = 0; j < rows.length; j++) {
            double[] row = rows[j];
            for (int c = 0; row != null && c < count; c++) {
                strip[c][2 * j] = row[2 * (first + c)];
                strip[c][2 * j + 1] = row[2 * (first + c) + 1];
            }
        }
    }

    private static void write(double[][] strip, int first, int count, double[][] rows) {
        for (int j = 0; j < rows.length; j++) {
            double[] row = rows[j];
            for (int c = 0; c < count; c++) {
                row[2 * (first + c)] = strip[c][2 * j];
                row[2 * (first + c) + 1] = strip[c][2 * j + 1];
            }
        }
    }
}
