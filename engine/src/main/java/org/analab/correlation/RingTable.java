package org.analab.correlation;

import org.analab.core.Parallel;

/** C in the space of wavenumbers along longitude: for each of them, a symmetric banded matrix over the rows. */
final class RingTable {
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
        return fourier.inverse(selection, (row, spectrum) -> {
            double[] realSum = new double[waves];
            double[] imaginarySum = new double[waves];
            int end = Math.min(rows(), row + spectra.length);
            for (int other = Math.max(0, row + 1 - spectra.length); other < end; other++) {
                if (real[other] != null) {
                    double[] weights = spectra[Math.abs(row - other)][Math.min(row, other)];
                    addProducts(realSum, imaginarySum, weights, real[other], imaginary[other]);
                }
            }
            for (int k = 0; k < waves; k++) {
                spectrum[2 * k] = realSum[k];
                spectrum[2 * k + 1] = imaginarySum[k];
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
