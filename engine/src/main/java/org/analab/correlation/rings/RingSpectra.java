package org.analab.correlation.rings;

import java.util.Arrays;
import org.analab.correlation.Correlation;
import org.analab.correlation.fft.Fourier;
import org.analab.grid.Grid;
import org.analab.grid.Sphere;

/** The spectrum along longitude of the correlation between two rows of a latitude-longitude grid. */
final class RingSpectra {
    /** Between the rows at which the spectra are exact, a polynomial through this many of them gives the rest. */
    private static final int NODES = 10;

    private final Correlation correlation;
    private final Fourier fourier;
    private final int length;
    private final double tolerance;
    private final double range;
    /** Further than the range, since a cut leaves ripples at every wavenumber. */
    private final double cut;

    private final double[] latitudes;
    /** For each offset in longitude, the squared chord of that angle on the equator. */
    private final double[] chords;

    /** The rows are continued to circles of this length. */
    RingSpectra(Correlation correlation, Grid grid, int length, double tolerance) {
        this.correlation = correlation;
        this.length = length;
        this.tolerance = tolerance;
        fourier = new Fourier(length);
        range = correlation.range(tolerance);
        cut = correlation.range(tolerance / 1000);
        latitudes = Arrays.stream(grid.yAxis().values()).map(Math::toRadians).toArray();
        double step = Math.toRadians(grid.xAxis().step());
        chords = new double[fourier.waves()];
        Arrays.setAll(chords, i -> squaredChord(i * step));
    }

    private static double squaredChord(double angle) {
        double chord = 2 * Sphere.RADIUS * Math.sin(angle / 2);
        return chord * chord;
    }

    Fourier fourier() {
        return fourier;
    }

    private boolean inRange(int row, int other) {
        return other < latitudes.length && squaredChord(latitudes[other] - latitudes[row]) <= range * range;
    }

    /** One more than the greatest offset in rows that matters. */
    int band() {
        int band = 1;
        for (int row = 0; row < latitudes.length; row++) {
            while (inRange(row, row + band)) {
                band++;
            }
        }
        return band;
    }

    /** About how many doubles all the spectra take, judged from a few. */
    double memory() {
        int band = band();
        double sum = 0;
        for (int offset = 0; offset < band; offset += 1 + offset / 2) {
            int pairs = latitudes.length - offset;
            for (int part = 1; part < 8; part += 2) {
                int row = (int) ((long) part * pairs / 8);
                double offsets = Math.min(band - offset, 1 + offset / 2);
                sum += offsets * pairs / 4 * (3 + exact(row, offset).length);
            }
        }
        return sum;
    }

    /** The spectrum of each row with the one this many further north, without the wavenumbers that do not matter. */
    double[][] atOffset(int offset) {
        double[][] spectra = new double[latitudes.length - offset][];
        fill(spectra, 0, spectra.length, offset);
        return spectra;
    }

    private void fill(double[][] spectra, int from, int to, int offset) {
        if (to - from < 4 * NODES) {
            for (int row = from; row < to; row++) {
                spectra[row] = exact(row, offset);
            }
        } else if (!interpolate(spectra, from, to, offset)) {
            fill(spectra, from, (from + to) / 2, offset);
            fill(spectra, (from + to) / 2, to, offset);
        }
    }

    /** Fills the rows by interpolation, unless that misses the exact spectra at a few rows between its nodes. */
    private boolean interpolate(double[][] spectra, int from, int to, int offset) {
        int[] nodes = new int[NODES];
        double[][] known = new double[NODES][];
        int waves = 0;
        for (int n = 0; n < NODES; n++) {
            nodes[n] = from + (int) Math.round((to - 1 - from) * (1 - Math.cos(Math.PI * n / (NODES - 1))) / 2);
            known[n] = whole(nodes[n], offset);
            waves = Math.max(waves, significant(known[n], known[n].length));
        }
        RowInterpolation between = new RowInterpolation(nodes, known, waves);
        for (int n : new int[] {1, NODES / 2 - 1, NODES - 3}) {
            int row = (nodes[n] + nodes[n + 1]) / 2;
            double[] exact = whole(row, offset);
            double[] guess = Arrays.copyOf(between.at(row), exact.length);
            for (int k = 0; k < exact.length; k++) {
                if (Math.abs(guess[k] - exact[k]) > tolerance) {
                    return false;
                }
            }
        }
        for (int row = from; row < to; row++) {
            double[] spectrum = between.at(row);
            spectra[row] = Arrays.copyOf(spectrum, significant(spectrum, waves));
        }
        return true;
    }

    private double[] exact(int row, int offset) {
        double[] spectrum = whole(row, offset);
        return Arrays.copyOf(spectrum, significant(spectrum, spectrum.length));
    }

    private int significant(double[] spectrum, int most) {
        int waves = most;
        while (waves > 0 && Math.abs(spectrum[waves - 1]) < tolerance) {
            waves--;
        }
        return waves;
    }

    private double[] whole(int row, int offset) {
        double across = squaredChord(latitudes[row + offset] - latitudes[row]);
        double shrink = Math.cos(latitudes[row]) * Math.cos(latitudes[row + offset]);
        double perSquare = 1 / (correlation.length() * correlation.length());
        double[] values = fourier.newRow();
        for (int i = 0; i < chords.length; i++) {
            double squared = across + shrink * chords[i];
            values[i] = squared > cut * cut ? 0 : correlation.shape().ofSquared(squared * perSquare);
            values[(length - i) % length] = values[i];
        }
        fourier.forward(values);
        double[] spectrum = new double[fourier.waves()];
        for (int k = 0; k < spectrum.length; k++) {
            spectrum[k] = values[2 * k];
        }
        return spectrum;
    }
}
