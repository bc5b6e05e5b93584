package org.analab.correlation;

import org.analab.core.Parallel;

/** C in the space of wavenumbers along longitude: for each of them, a symmetric banded matrix over the rows. */
final class RingTable {
    private static final int ROWS_PER_BLOCK = 32;

    private final Fourier fourier;
    /** By offset in rows, then southern row, then wavenumber. */
    private final double[][][] spectra;

    private final int waves;

    RingTable(RingSpectra source) {
        fourier = source.fourier();
        double[][][] all = new double[source.band()][][];
        Parallel.blocks(all.length, 1, (offset, end) -> all[offset] = source.atOffset(offset));
        spectra = all;
        int most = 0;
        for (double[][] atOffset : all) {
            for (double[] spectrum : atOffset) {
                most = Math.max(most, spectrum.length);
            }
        }
        waves = most;
    }

    Fourier fourier() {
        return fourier;
    }

    int waves() {
        return waves;
    }

    int rows() {
        return spectra[0].length;
    }

    /** The first row to the south with which this one has the wavenumber. */
    int first(int wave, int row) {
        int offset = Math.min(row, spectra.length - 1);
        while (offset > 0 && spectra[offset][row - offset].length <= wave) {
            offset--;
        }
        return row - offset;
    }

    /** An entry on or below the diagonal, within the band. */
    double get(int wave, int row, int southern) {
        double[] spectrum = spectra[row - southern][southern];
        return wave < spectrum.length ? spectrum[wave] : 0;
    }

    double[] convolve(RowSelection selection, double[] x) {
        double[][] real = new double[rows()][];
        double[][] imaginary = new double[rows()][];
        fourier.forward(selection, x, (row, spectrum) -> {
            real[row] = new double[waves];
            imaginary[row] = new double[waves];
            for (int k = 0; k < waves; k++) {
                real[row][k] = spectrum[2 * k];
                imaginary[row][k] = spectrum[2 * k + 1];
            }
        });
        double[][] realSums = new double[rows()][];
        double[][] imaginarySums = new double[rows()][];
        // A block of rows takes one offset at a time, and so reads the table in the order in which it was made.
        Parallel.blocks(rows(), ROWS_PER_BLOCK, (from, to) -> {
            for (int row = from; row < to; row++) {
                realSums[row] = new double[waves];
                imaginarySums[row] = new double[waves];
            }
            for (int offset = 1 - spectra.length; offset < spectra.length; offset++) {
                for (int row = Math.max(from, -offset); row < Math.min(to, rows() - offset); row++) {
                    int other = row + offset;
                    if (real[row] != null && real[other] != null) {
                        double[] weights = spectra[Math.abs(offset)][Math.min(row, other)];
                        addProducts(realSums[row], imaginarySums[row], weights, real[other], imaginary[other]);
                    }
                }
            }
        });
        return fourier.inverse(selection, (row, spectrum) -> {
            for (int k = 0; k < waves; k++) {
                spectrum[2 * k] = realSums[row][k];
                spectrum[2 * k + 1] = imaginarySums[row][k];
            }
        });
    }

    private static void addProducts(double[] sumA, double[] sumB, double[] weights, double[] a, double[] b) {
        for (int k = 0; k < weights.length; k++) {
            double weight = weights[k];
            sumA[k] += weight * a[k];
            sumB[k] += weight * b[k];
        }
    }
}
