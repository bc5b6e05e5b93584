package org.analab.model;

import java.util.Arrays;

/**
 * The Fourier transform of two real layers on a periodic square, cut to the waves that products cannot alias. The
 * layers go through it together, as the real and imaginary parts of one field. It is unitary but for the cut, so each
 * direction is the other's adjoint.
 *
 * <p>A spectrum holds the real parts and then the imaginary, with the wavenumber in y running fastest from −cut to cut.
 * The butterflies join whole rows of several fields at once, and skip the columns that are cut away.
 */
final class LayerTransform {
    static final int MOST_FIELDS = 3;

    private final int n;
    private final int cut;
    private final int waves;
    private final double[] cos;
    private final double[] sin;
    private final ThreadLocal<Sheet[]> sheets;

    /** Rows of complex numbers. */
    private record Sheet(double[][] re, double[][] im) {
        Sheet(int n) {
            this(new double[n][MOST_FIELDS * n], new double[n][MOST_FIELDS * n]);
        }

        double[][] part(int part) {
            return part == 0 ? re : im;
        }
    }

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
        sheets = ThreadLocal.withInitial(() -> new Sheet[] {new Sheet(n), new Sheet(n)});
    }

    /** The largest wavenumber that is kept. */
    int cut() {
        return cut;
    }

    double[][] toGrid(double[]... spectra) {
        return transform(spectra, waves, cut, n, 0, 1);
    }

    double[][] toWaves(double[]... fields) {
        return transform(fields, n, 0, waves, cut, -1);
    }

    /** Squares of one side and first index to squares of another. Rows become columns on the way. */
    private double[][] transform(double[][] given, int from, int fromShift, int to, int toShift, int sign) {
        Sheet first = sheets.get()[0];
        Sheet second = sheets.get()[1];
        double[][] result = new double[given.length][2 * to * to];
        for (int part = 0; part < 2; part++) {
            clearUnused(first.part(part), from, fromShift);
            clearUnused(second.part(part), from, fromShift);
            for (int row = 0; row < from; row++) {
                double[] target = first.part(part)[reversed(row - fromShift)];
                for (int f = 0; f < given.length; f++) {
                    System.arraycopy(given[f], (part * from + row) * from, target, f * from, from);
                }
            }
        }
        butterflies(first, given.length * from, sign);
        double[][] sources = new double[to][];
        for (int part = 0; part < 2; part++) {
            double[][] rows = first.part(part);
            Arrays.setAll(sources, row -> rows[(row - toShift) & (n - 1)]);
            for (int f = 0; f < given.length; f++) {
                for (int column = 0; column < from; column++) {
                    gather(sources, f * from + column, second.part(part)[reversed(column - fromShift)], f * to);
                }
            }
        }
        butterflies(second, given.length * to, sign);
        for (int part = 0; part < 2; part++) {
            for (int row = 0; row < to; row++) {
                double[] source = second.part(part)[(row - toShift) & (n - 1)];
                for (int f = 0; f < given.length; f++) {
                    System.arraycopy(source, f * to, result[f], (part * to + row) * to, to);
                }
            }
        }
        return result;
    }

    private void clearUnused(double[][] rows, int used, int shift) {
        for (int row = used; row < n; row++) {
            Arrays.fill(rows[reversed(row - shift)], 0);
        }
    }

    private void gather(double[][] rows, int column, double[] target, int at) {
        double scale = 1.0 / n;
        for (int row = 0; row < rows.length; row++) {
            target[at + row] = scale * rows[row][column];
        }
    }

    private int reversed(int index) {
        return Integer.reverse(index & (n - 1)) >>> (Integer.numberOfLeadingZeros(n) + 1);
    }

    /** Cooley and Tukey's transform down each column, of rows that are in bit-reversed order. */
    private void butterflies(Sheet sheet, int columns, int sign) {
        // Exchanging the real and imaginary parts turns the transform round.
        butterflies(sign > 0 ? sheet : new Sheet(sheet.im, sheet.re), 0, n, columns);
    }

    /** Depth first, so that the rows of a short transform stay in the cache. */
    private void butterflies(Sheet sheet, int first, int count, int columns) {
        if (count == 2) {
            joinTwo(sheet.re[first], sheet.re[first + 1], columns);
            joinTwo(sheet.im[first], sheet.im[first + 1], columns);
        }
        int quarter = count / 4;
        for (int part = 0; quarter > 1 && part < 4; part++) {
            butterflies(sheet, first + part * quarter, quarter, columns);
        }
        for (int row = 0; row < quarter; row++) {
            joinFour(sheet, first + row, quarter, row * n / count, columns);
        }
    }

    private static void joinTwo(double[] a, double[] b, int columns) {
        for (int i = 0; i < columns; i++) {
            double difference = a[i] - b[i];
            a[i] += b[i];
            b[i] = difference;
        }
    }

    private void joinFour(Sheet sheet, int row, int gap, int turn, int columns) {
        double[] ar = sheet.re[row];
        double[] ai = sheet.im[row];
        double[] br = sheet.re[row + gap];
        double[] bi = sheet.im[row + gap];
        double[] cr = sheet.re[row + 2 * gap];
        double[] ci = sheet.im[row + 2 * gap];
        double[] dr = sheet.re[row + 3 * gap];
        double[] di = sheet.im[row + 3 * gap];
        double cosB = cos[2 * turn];
        double sinB = sin[2 * turn];
        double cosC = cos[turn];
        double sinC = sin[turn];
        double cosD = cos[3 * turn];
        double sinD = sin[3 * turn];
        for (int i = 0; i < columns; i++) {
            double bRe = cosB * br[i] - sinB * bi[i];
            double bIm = cosB * bi[i] + sinB * br[i];
            double cRe = cosC * cr[i] - sinC * ci[i];
            double cIm = cosC * ci[i] + sinC * cr[i];
            double dRe = cosD * dr[i] - sinD * di[i];
            double dIm = cosD * di[i] + sinD * dr[i];
            double aRe = ar[i];
            double aIm = ai[i];
            ar[i] = (aRe + bRe) + (cRe + dRe);
            ai[i] = (aIm + bIm) + (cIm + dIm);
            cr[i] = (aRe + bRe) - (cRe + dRe);
            ci[i] = (aIm + bIm) - (cIm + dIm);
            br[i] = (aRe - bRe) - (cIm - dIm);
            bi[i] = (aIm - bIm) + (cRe - dRe);
            dr[i] = (aRe - bRe) + (cIm - dIm);
            di[i] = (aIm - bIm) - (cRe - dRe);
        }
    }
}
