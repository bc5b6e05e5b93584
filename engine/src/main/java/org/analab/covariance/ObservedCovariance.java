package org.analab.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** The background errors of some measurements: H B Hᵀ and B Hᵀ, entry by entry or as products. */
public final class ObservedCovariance {
    /** Small matrices are filled by one thread. */
    public static final int ROWS_PER_TASK = 100;

    private final int size;
    private final ObservedComponent[] traces;
    private final Lazy<LinearOperator> operator;

    ObservedCovariance(int size, List<ObservedComponent> traces) {
        this.size = size;
        this.traces = traces.toArray(ObservedComponent[]::new);
        this.operator = new Lazy<>(() -> traces.stream()
                .filter(trace -> !trace.isEmpty())
                .map(ObservedComponent::operator)
                .reduce(LinearOperator::plus)
                .orElseGet(() -> LinearOperator.diagonal(new double[size])));
    }

    /** The number of measurements. */
    public int size() {
        return size;
    }

    /** The covariance of measurement i with measurement j of another footprint of the same B. */
    public double covariance(int i, ObservedCovariance other, int j) {
        double sum = 0;
        for (int c = 0; c < traces.length; c++) {
            sum += traces[c].covariance(i, other.traces[c], j);
        }
        return sum;
    }

    /** The covariances of the chosen measurements, a row for each, with all of another footprint's. */
    public double[][] covariances(int[] chosen, ObservedCovariance other) {
        double[][] block = new double[chosen.length][other.size];
        for (int c = 0; c < traces.length; c++) {
            for (int row = 0; row < chosen.length; row++) {
                traces[c].addCovariances(chosen[row], other.traces[c], 0, block[row]);
            }
        }
        return block;
    }

    /** The covariances of the chosen measurements with each other, on and above the diagonal. */
    public double[][] among(int[] chosen) {
        double[][] block = new double[chosen.length][chosen.length];
        for (ObservedComponent whole : traces) {
            ObservedComponent trace = whole.select(chosen);
            Parallel.blocks(chosen.length, ROWS_PER_TASK, (from, to) -> {
                for (int row = from; row < to; row++) {
                    trace.addCovariances(row, trace, row, block[row]);
                }
            });
        }
        return block;
    }

    public double variance(int i) {
        return covariance(i, this, i);
    }

    /** Nearly the same, with covariances that are cheaper where B has a balance. */
    public ObservedCovariance sketch() {
        return new ObservedCovariance(
                size, Arrays.stream(traces).map(ObservedComponent::sketch).toList());
    }

    /** A bit for each term of B that a measurement feels. Two that have no bit in common are uncorrelated. */
    public long terms(int i) {
        long bits = 0;
        for (int c = 0; c < traces.length; c++) {
            bits |= traces[c].touches(i) ? 1L << (c % Long.SIZE) : 0;
        }
        return bits;
    }

    /** The correlation functions of these {@link #terms}. */
    public List<Correlation> correlations(long terms) {
        return IntStream.range(0, traces.length)
                .filter(c -> (terms >>> (c % Long.SIZE) & 1) != 0)
                .mapToObj(c -> traces[c].correlation())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Each measurement's height, stretched until a rise parts two of them as much as the same distance does. */
    public double[] altitudes() {
        double[] altitudes = new double[size];
        for (int c = traces.length - 1; c >= 0; c--) {
            ObservedComponent trace = traces[c];
            trace.correlation()
                    .filter(correlation -> Double.isFinite(correlation.verticalLength()))
                    .ifPresent(correlation -> Arrays.setAll(
                            altitudes, i -> trace.touches(i) ? trace.altitude(i, correlation) : altitudes[i]));
        }
        return altitudes;
    }

    /** The measurements' points at their {@link #altitudes}, where near means alike in height too. */
    public Points places(Points at) {
        return new Points(at.x(), at.y(), at.z(), altitudes(), at.periodX(), at.periodY());
    }

    /** H B Hᵀ. */
    public LinearOperator operator() {
        return operator.get();
    }

    /** B Hᵀ w. */
    public double[] spread(double[] w) {
        double[] sum = traces[0].spread(w);
        for (int c = 1; c < traces.length; c++) {
            if (!traces[c].isEmpty()) {
                Vectors.addTo(sum, 1, traces[c].spread(w));
            }
        }
        return sum;
    }

    /** What other measurements make of B Hᵀ w, with no need of the grid between. */
    public double[] spread(double[] w, ObservedCovariance targets) {
        double[] sum = new double[targets.size];
        IntStream.range(0, traces.length).forEach(c -> Vectors.addTo(sum, 1, traces[c].spread(w, targets.traces[c])));
        return sum;
    }
}
