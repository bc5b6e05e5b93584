package org.analab.correlation.rings;

import java.util.Arrays;
import org.analab.core.Parallel;
import org.analab.correlation.RowSelection;
import org.analab.correlation.fft.Fourier;

/** C in the space of wavenumbers along longitude: for each of them, a symmetric banded matrix over the rows. */
final class RingTable {
    private static final int ROWS_PER_BLOCK = 64;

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
        Sums[] blocks = new Sums[(rows() + ROWS_PER_BLOCK - 1) / ROWS_PER_BLOCK];
        Parallel.blocks(
                rows(), ROWS_PER_BLOCK, (from, to) -> blocks[from / ROWS_PER_BLOCK] = sums(from, to, real, imaginary));
        return fourier.inverse(selection, (row, spectrum) -> {
            Arrays.fill(spectrum, 0, 2 * waves, 0);
            for (int block = Math.max(0, row - spectra.length + 1) / ROWS_PER_BLOCK;
                    block * ROWS_PER_BLOCK <= row;
                    block++) {
                double[] realSum = blocks[block].real()[row - block * ROWS_PER_BLOCK];
                double[] imaginarySum = blocks[block].imaginary()[row - block * ROWS_PER_BLOCK];
                for (int k = 0; k < waves; k++) {
                    spectrum[2 * k] += realSum[k];
                    spectrum[2 * k + 1] += imaginarySum[k];
                }
            }
        });
    }

    /** What a block's entries add to its own rows and to the band north of them. */
    private record Sums(double[][] real, double[][] imaginary) {}

    /** Reading the table is most of the cost, so each entry serves both its rows at once, in the order it was made. */
    private Sums sums(int from, int to, double[][] real, double[][] imaginary) {
        int reached = Math.min(rows(), to + spectra.length - 1) - from;
        double[][] realSums = new double[reached][waves];
        double[][] imaginarySums = new double[reached][waves];
        for (int offset = 0; offset < spectra.length; offset++) {
            for (int row = from; row < Math.min(to, rows() - offset); row++) {
                int other = row + offset;
                if (real[row] != null && real[other] != null) {
                    double[] weights = spectra[offset][row];
                    addProducts(
                            realSums[row - from], imaginarySums[row - from], weights, real[other], imaginary[other]);
                    if (offset > 0) {
                        addProducts(
                                realSums[other - from],
                                imaginarySums[other - from],
                                weights,
                                real[row],
                                imaginary[row]);
                    }
                }
            }
        }
        return new Sums(realSums, imaginarySums);
    }

    private static void addProducts(double[] sumA, double[] sumB, double[] weights, double[] a, double[] b) {
        for (int k = 0; k < weights.length; k++) {
            double weight = weights[k];
            sumA[k] += weight * a[k];
            sumB[k] += weight * b[k];
        }
    }
}
