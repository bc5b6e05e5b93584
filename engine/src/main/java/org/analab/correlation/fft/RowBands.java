package org.analab.correlation.fft;

import java.util.ArrayList;
import java.util.List;

/**
 * Convolution across the spectra of rows, done directly. Short waves along x are correlated over only a few rows, so
 * for most wavenumbers this is cheaper than a transform along y.
 */
final class RowBands {
    static final RowBands NONE = new RowBands(List.of(), Integer.MAX_VALUE, 1);

    private static final int MOST_OFFSETS = 64;

    /** For each offset in rows, the factor of each part of a spectrum up to the last that matters. */
    private final List<double[]> factors;

    private final int longWaves;
    private final int height;

    private RowBands(List<double[]> factors, int longWaves, int height) {
        this.factors = factors;
        this.longWaves = longWaves;
        this.height = height;
    }

    /** From the spectra of a kernel's rows. None if they are not real, or if the bands would serve too few waves. */
    static RowBands of(double[][] spectra, double tolerance) {
        int offsets = Math.min(MOST_OFFSETS, spectra.length / 2);
        List<double[]> factors = new ArrayList<>();
        int longWaves = 0;
        for (int offset = offsets; offset <= spectra.length / 2; offset++) {
            longWaves = Math.max(longWaves, waves(spectra[offset], tolerance));
        }
        for (int offset = 0; offset < offsets; offset++) {
            double[] factor = new double[2 * waves(spectra[offset], tolerance)];
            for (int part = 0; part < factor.length; part += 2) {
                if (Math.abs(spectra[offset][part + 1]) > tolerance) {
                    return NONE;
                }
                factor[part] = spectra[offset][part];
                factor[part + 1] = factor[part];
            }
            factors.add(factor);
        }
        return 2 * longWaves < waves(spectra[0], tolerance) ? new RowBands(factors, longWaves, spectra.length) : NONE;
    }

    private static int waves(double[] spectrum, double tolerance) {
        int parts = spectrum.length;
        while (parts > 0 && Math.abs(spectrum[parts - 1]) <= tolerance) {
            parts--;
        }
        return (parts + 1) / 2;
    }

    /** How many of the first wavenumbers reach further than the bands, which are wrong for them. */
    int longWaves() {
        return longWaves;
    }

    /** The parts of a spectrum that the bands read. */
    int length() {
        return factors.stream().mapToInt(factor -> factor.length).max().orElse(0);
    }

    /** Adds row j of the convolution to the sum. Absent rows count as the zeros given. */
    void addTo(double[] sum, int j, double[][] rows, double[] zeros) {
        for (int offset = 0; offset < factors.size(); offset++) {
            double[] above = row(rows, j + offset, zeros);
            double[] below = offset == 0 ? zeros : row(rows, j - offset, zeros);
            addPair(sum, factors.get(offset), above, below);
        }
    }

    private double[] row(double[][] rows, int j, double[] zeros) {
        int wrapped = Math.floorMod(j, height);
        return wrapped < rows.length && rows[wrapped] != null ? rows[wrapped] : zeros;
    }

    private static void addPair(double[] sum, double[] factor, double[] a, double[] b) {
        for (int i = 0; i < factor.length; i++) {
            sum[i] += factor[i] * (a[i] + b[i]);
        }
    }
}
