package org.analab.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Lazy;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.correlation.Shape;
import org.analab.correlation.choice.OperatorChoice;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** The background errors of some measurements: H B Hᵀ and B Hᵀ, entry by entry or as products. */
public final class ObservedCovariance {
    /** Small matrices are filled by one thread. */
    public static final int ROWS_PER_TASK = 100;

    private final int size;
    private final ObservedComponent[] components;
    private final Lazy<LinearOperator> operator;

    ObservedCovariance(int size, List<ObservedComponent> components) {
        this.size = size;
        this.components = components.toArray(ObservedComponent[]::new);
        this.operator = new Lazy<>(() -> operator(OperatorChoice.USUAL));
    }

    /** The number of measurements. */
    public int size() {
        return size;
    }

    /** The covariance of measurement i with measurement j of another view of the same B. */
    public double covariance(int i, ObservedCovariance other, int j) {
        double sum = 0;
        for (int c = 0; c < components.length; c++) {
            sum += components[c].covariance(i, other.components[c], j);
        }
        return sum;
    }

    /** The covariances of the chosen measurements, a row for each, with all of another view's. */
    public double[][] covariances(int[] chosen, ObservedCovariance other) {
        double[][] block = new double[chosen.length][other.size];
        for (int c = 0; c < components.length; c++) {
            ObservedComponent.RowAdder rows = components[c].new RowAdder(other.components[c]);
            for (int row = 0; row < chosen.length && !other.components[c].isEmpty(); row++) {
                rows.add(chosen[row], 0, block[row]);
            }
        }
        return block;
    }

    /** The covariances of the chosen measurements with each other, on and above the diagonal. */
    public double[][] among(int[] chosen) {
        double[][] block = new double[chosen.length][chosen.length];
        for (ObservedComponent whole : components) {
            ObservedComponent part = whole.select(chosen);
            Parallel.blocks(chosen.length, ROWS_PER_TASK, (from, to) -> {
                ObservedComponent.RowAdder rows = part.new RowAdder(part);
                for (int row = from; row < to; row++) {
                    rows.add(row, row, block[row]);
                }
            });
        }
        return block;
    }

    /** These measurements alone, for covariances. It has no products. */
    public ObservedCovariance select(int[] chosen) {
        return new ObservedCovariance(
                chosen.length,
                Stream.of(components).map(each -> each.select(chosen)).toList());
    }

    public double[] variances() {
        double[] variances = new double[size];
        Arrays.setAll(variances, this::variance);
        return variances;
    }

    public double variance(int i) {
        return covariance(i, this, i);
    }

    /** How much of one term's variance in a measurement a {@link #sketch} may lose. */
    public interface Allowance {
        double of(int measurement, double variance, Shape shape);
    }

    /** Nearly the same, with cheaper covariances. It has no products. */
    public ObservedCovariance sketch(Allowance allowance) {
        return new ObservedCovariance(
                size, Stream.of(components).map(each -> each.sketch(allowance)).toList());
    }

    /** How many correlations make one covariance with another's measurements, on average. */
    public double correlationsPerEntry(ObservedCovariance other) {
        return IntStream.range(0, components.length)
                .mapToDouble(c -> components[c].pointsEach() * other.components[c].pointsEach())
                .sum();
    }

    /** A bit for each term of B that a measurement feels. Two that have no bit in common are uncorrelated. */
    public long terms(int i) {
        long bits = 0;
        for (int c = 0; c < components.length; c++) {
            bits |= components[c].touches(i) ? 1L << (c % Long.SIZE) : 0;
        }
        return bits;
    }

    /** Where no term depends on height, the first with a covariate lets that stand for height; else −1. */
    private int partedByCovariate() {
        boolean heights = Stream.of(components)
                .flatMap(part -> part.correlation().stream())
                .anyMatch(Correlation::dependsOnHeight);
        return IntStream.range(0, components.length)
                .filter(c -> !heights && components[c].hasCovariate())
                .findFirst()
                .orElse(-1);
    }

    /** The correlation functions of these {@link #terms}, with the {@link #altitudes} as their heights. */
    public List<Correlation> correlations(long terms) {
        return IntStream.range(0, components.length)
                .filter(c -> (terms >>> (c % Long.SIZE) & 1) != 0)
                .mapToObj(c -> components[c]
                        .correlation()
                        .map(own -> c == partedByCovariate() ? own.withVerticalLength(own.length()) : own))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Each measurement's height, stretched until a rise parts two of them as much as the same distance does. */
    public double[] altitudes() {
        double[] altitudes = new double[size];
        int parted = partedByCovariate();
        if (parted >= 0) {
            Arrays.setAll(altitudes, components[parted]::covariateAsAltitude);
        }
        for (int c = components.length - 1; c >= 0; c--) {
            ObservedComponent part = components[c];
            part.correlation()
                    .filter(correlation -> Double.isFinite(correlation.verticalLength()))
                    .ifPresent(correlation -> Arrays.setAll(
                            altitudes, i -> part.touches(i) ? part.altitude(i, correlation) : altitudes[i]));
        }
        return altitudes;
    }

    /** H B Hᵀ. */
    public LinearOperator operator() {
        return operator.get();
    }

    /** H B Hᵀ, made anew by these methods. */
    public LinearOperator operator(OperatorChoice choice) {
        return Stream.of(components)
                .filter(part -> !part.isEmpty())
                .map(part -> part.operator(choice))
                .reduce(LinearOperator::plus)
                .orElseGet(() -> LinearOperator.diagonal(new double[size]));
    }

    /** B Hᵀ w. */
    public double[] spread(double[] w) {
        double[] sum = components[0].spread(w);
        for (int c = 1; c < components.length; c++) {
            if (!components[c].isEmpty()) {
                Vectors.addTo(sum, 1, components[c].spread(w));
            }
        }
        return sum;
    }

    /** What other measurements make of B Hᵀ w, with no need of the grid between. */
    public double[] spread(double[] w, ObservedCovariance targets) {
        double[] sum = new double[targets.size];
        IntStream.range(0, components.length)
                .forEach(c -> Vectors.addTo(sum, 1, components[c].spread(w, targets.components[c])));
        return sum;
    }
}
