package org.analab.model;

import java.util.Arrays;

/**
 * The Fourier transform of two real layers on a periodic square, cut to the waves that products cannot alias. The
 * layers go through it together, as the real and imaginary parts of one field. It is unitary but for the cut, so each
 * direction is the other's adjoint.
 *
 * <p>A spectrum holds the real parts and then the imaginary, with the wavenumber in y running fastest from −cut to cut.
 * A <i>sheet</i> has the rows of the first layer and then those of the second, with several fields side by side in each,
 * and then a spare row. The butterflies join whole rows, in a loop that is short enough for the JIT to vectorize.
 */
final class LayerTransform {
    private static final int MOST_FIELDS = 3;
    /** With its header, a row then fills whole cache lines, and neighbours in memory are aligned alike. */
    private static final int PADDING = 6;

    private final int n;
    private final int cut;
    private final int waves;
    private final double[] cos;
    private final double[] sin;
    /** One sheet whose rows are wavenumbers in x, and one on the grid. */
    private final ThreadLocal<double[][][]> sheets;

    /** The side is a power of two. */
    LayerTransform(int n) {
        this.n = n;
        cut = (n - 1) / 3;
        waves = 2 * cut + 1;
        cos = new double[n];
        sin = new double[n];
        // A chaotic run is the same on every machine only if these are.
        Arrays.setAll(cos, i -> StrictMath.cos(2 * Math.PI * i / n));
        Arrays.setAll(sin, i -> StrictMath.sin(2 * Math.PI * i / n));
        sheets = ThreadLocal.withInitial(() -> new double[2][2 * n + 1][MOST_FIELDS * n + PADDING]);
    }

    int side() {
        return n;
    }

    /** The largest wavenumber that is kept. */
    int cut() {
        return cut;
    }

    double[] toGrid(double[] spectrum) {
        double[][] given = spectra();
        for (int row = 0; row < 2 * waves; row++) {
            System.arraycopy(spectrum, row * waves, given[row], 0, waves);
        }
        double[][] sheet = toSheet(1);
        double[] field = new double[2 * n * n];
        for (int row = 0; row < 2 * n; row++) {
            System.arraycopy(sheet[row], 0, field, row * n, n);
        }
        return field;
    }

    double[] toWaves(double[] field) {
        double[][] sheet = sheets.get()[1];
        for (int row = 0; row < 2 * n; row++) {
            System.arraycopy(field, row * n, sheet[row], 0, n);
        }
        double[][] found = toSpectra(sheet, 1);
        double[] spectrum = new double[2 * waves * waves];
        for (int row = 0; row < 2 * waves; row++) {
            System.arraycopy(found[row], 0, spectrum, row * waves, waves);
        }
        return spectrum;
    }

    /** This thread's rows, in which to put spectra side by side for {@link #toSheet}. */
    double[][] spectra() {
        return kept(sheets.get()[0]);
    }

    /** Those spectra on the grid. The caller may change the sheet, which lasts until this thread's next transform. */
    double[][] toSheet(int fields) {
        double[][] first = sheets.get()[0];
        double[][] second = sheets.get()[1];
        clearCut(first, fields * waves);
        transpose(downColumns(first, fields * waves, true), kept(second), fields);
        clearCut(second, fields * n);
        return downColumns(second, fields * n, true);
    }

    /** Rows with the spectra of a sheet's first fields side by side, which last as long. The sheet is spoiled. */
    double[][] toSpectra(double[][] sheet, int fields) {
        double[][] other = sheets.get()[0];
        transpose(kept(downColumns(sheet, fields * n, false)), other, fields);
        return kept(downColumns(other, fields * waves, false));
    }

    /** The rows of the wavenumbers from −cut to cut. */
    private double[][] kept(double[][] sheet) {
        double[][] rows = new double[2 * waves][];
        for (int part = 0; part < 2; part++) {
            System.arraycopy(sheet, part * n + n - cut, rows, part * waves, cut);
            System.arraycopy(sheet, part * n, rows, part * waves + cut, cut + 1);
        }
        return rows;
    }

    private void clearCut(double[][] sheet, int columns) {
        for (int row = cut + 1; row < n - cut; row++) {
            Arrays.fill(sheet[row], 0, columns, 0);
            Arrays.fill(sheet[n + row], 0, columns, 0);
        }
    }

    /** Each field of each layer by itself. It also scales, once for both directions of the square. */
    private void transpose(double[][] from, double[][] to, int fields) {
        int rows = from.length / 2;
        int columns = to.length / 2;
        for (int part = 0; part < 2; part++) {
            for (int f = 0; f < fields; f++) {
                for (int next = 0; next < rows; next += 4) {
                    int row = Math.min(next, rows - 4);
                    transposeFour(from, part * rows + row, f * columns, to, part * columns, f * rows + row);
                }
            }
        }
    }

    private void transposeFour(double[][] from, int row, int column, double[][] to, int toRow, int toColumn) {
        double scale = 1.0 / n;
        double[] a = from[row];
        double[] b = from[row + 1];
        double[] c = from[row + 2];
        double[] d = from[row + 3];
        for (int i = 0; i < to.length / 2; i++) {
            double[] target = to[toRow + i];
            target[toColumn] = scale * a[column + i];
            target[toColumn + 1] = scale * b[column + i];
            target[toColumn + 2] = scale * c[column + i];
            target[toColumn + 3] = scale * d[column + i];
        }
    }

    /** Cooley and Tukey's transform down each column. It works in the same rows, and returns them in their new order. */
    private double[][] downColumns(double[][] sheet, int columns, boolean toGrid) {
        double[][] rows = new double[2 * n + 1][];
        double[] spare = sheet[2 * n];
        for (int row = 0; row < n; row++) {
            int reversed = Integer.reverse(row) >>> (Integer.numberOfLeadingZeros(n) + 1);
            rows[reversed] = sheet[row];
            rows[n + reversed] = sheet[n + row];
        }
        // Depth first, so that the rows of a short transform stay in the cache.
        for (int end = 2; end <= n; end += 2) {
            for (int half = 1, turn = n / 2; (end & (2 * half - 1)) == 0; half *= 2, turn /= 2) {
                for (int k = 0, a = end - 2 * half; k < half; k++, a++) {
                    double sine = toGrid ? sin[k * turn] : -sin[k * turn];
                    double[] re = rows[a + half];
                    double[] im = rows[n + a + half];
                    join(rows[a], spare, cos[k * turn], re, -sine, im, columns);
                    join(rows[n + a], im, cos[k * turn], im, sine, re, columns);
                    rows[a + half] = spare;
                    spare = re;
                }
            }
        }
        rows[2 * n] = spare;
        return rows;
    }

    /** Half a butterfly, since the JIT leaves a whole one scalar: a ± (p x + q y), into a and the difference. */
    private static void join(double[] a, double[] difference, double p, double[] x, double q, double[] y, int count) {
        for (int i = 0; i < count; i++) {
            double turned = p * x[i] + q * y[i];
            double old = a[i];
            a[i] = old + turned;
            difference[i] = old - turned;
        }
    }
}
