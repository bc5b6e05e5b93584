package org.analab.covariance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.choice.OperatorChoice;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Points;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** What one {@link Component} adds to some measurements: for each, a weighted sum of its field at a few points. */
final class ObservedComponent {
    private final Component component;
    /** Its columns are grid points, unless there are sites: then each entry has a column of its own. */
    private final SparseMatrix weights;
    /** The point of each entry. */
    private final Lazy<Points> points;

    private final @Nullable KernelSpace offGrid;

    private ObservedComponent(
            Component component, SparseMatrix weights, Lazy<Points> points, @Nullable KernelSpace offGrid) {
        this.component = component;
        this.weights = weights;
        this.points = points;
        this.offGrid = offGrid;
    }

    static ObservedComponent onGrid(Component component, SparseMatrix h) {
        SparseMatrix weights = component.seenBy(h);
        return new ObservedComponent(
                component, weights, new Lazy<>(() -> component.space().points(columns(weights))), null);
    }

    private static int[] columns(SparseMatrix matrix) {
        return IntStream.range(0, matrix.entries()).map(matrix::column).toArray();
    }

    /** The field itself is taken at the site; its balanced wind is made of differences, which stay on the grid. */
    static ObservedComponent atSites(Component component, Probes probes) {
        if (!(component.space() instanceof KernelSpace space)) {
            return onGrid(component, probes.onGrid());
        }
        State state = probes.state();
        SparseMatrix terms = probes.weights();
        SparseMatrix.Builder mixed = new SparseMatrix.Builder();
        Interpolation.Weights add = mixed::add;
        for (int site = 0; site < terms.rows(); site++) {
            for (int e = terms.start(site); e < terms.start(site + 1); e++) {
                if (component.owns(state.offset(Probes.variable(state, terms.column(e))))) {
                    double[] sigma = {0};
                    probes.interpolate(
                            site,
                            e,
                            (index, weight) -> sigma[0] += weight * component.scale(index - component.offset()));
                    mixed.add(-1 - e, sigma[0]);
                } else if (component.balance() != null) {
                    probes.interpolate(site, e, (index, weight) -> component.weights(index, weight, add));
                }
            }
            mixed.endRow();
        }
        SparseMatrix weights = mixed.build(0);
        Lazy<Points> points = new Lazy<>(() -> space.points(columns(weights), sitesOfTerms(probes)));
        return new ObservedComponent(component, weights.withColumnForEachEntry(), points, space);
    }

    private static Sites sitesOfTerms(Probes probes) {
        SparseMatrix terms = probes.weights();
        Grid grid = probes.state().grid();
        int[] siteOfTerm = new int[terms.entries()];
        for (int site = 0; site < terms.rows(); site++) {
            Arrays.fill(siteOfTerm, terms.start(site), terms.start(site + 1), site);
        }
        Sites sites = probes.sites().select(siteOfTerm);
        for (int e = 0; e < siteOfTerm.length; e++) {
            int level = Probes.level(probes.state(), terms.column(e));
            if (level != Probes.OWN_LEVEL && !grid.levels().isEmpty()) {
                sites.level()[e] = grid.levels().values().get(level).value();
            }
        }
        return sites;
    }

    double covariance(int i, ObservedComponent other, int j) {
        int first = other.weights.start(j);
        int end = other.weights.start(j + 1);
        int last = weights.start(i + 1);
        Space space = component.space();
        Points here = points.get();
        Points there = other.points.get();
        if (end == first + 1 && last == weights.start(i) + 1) {
            return weights.weight(last - 1) * other.weights.weight(first) * space.between(here, last - 1, there, first);
        }
        double sum = 0;
        for (int a = weights.start(i); a < last; a++) {
            for (int b = first; b < end; b++) {
                sum += weights.weight(a) * other.weights.weight(b) * space.between(here, a, there, b);
            }
        }
        return sum;
    }

    /** Adds the covariances of this component's measurements with another's, a row at a time, on one thread. */
    final class RowAdder {
        private final Points here = points.get();
        private final Points there;
        private final SparseMatrix theirs;
        private final double[] values;
        private final double[] spare;
        private final double[] totals;
        private final boolean onePointEach;

        RowAdder(ObservedComponent other) {
            there = other.points.get();
            theirs = other.weights;
            values = new double[theirs.entries()];
            spare = new double[values.length];
            int row = 0;
            while (row <= theirs.rows() && theirs.start(row) == row) {
                row++;
            }
            onePointEach = row > theirs.rows();
            totals = new double[onePointEach ? 0 : values.length];
        }

        /** Adds the covariance of measurement i with each of the other's, from the first on. */
        void add(int i, int first, double[] sums) {
            int from = theirs.start(first);
            for (int a = weights.start(i); a < weights.start(i + 1); a++) {
                component.space().between(here, a, there, from, values.length, values, spare);
                addProducts(onePointEach ? sums : totals, weights.weight(a), theirs.weights(), values, from);
            }
            if (!onePointEach && touches(i)) {
                for (int j = first, b = from; j < sums.length; j++) {
                    double sum = sums[j];
                    for (int end = theirs.start(j + 1); b < end; b++) {
                        sum += totals[b];
                    }
                    sums[j] = sum;
                }
                Arrays.fill(totals, 0);
            }
        }
    }

    private static void addProducts(double[] sums, double factor, double[] a, double[] b, int from) {
        for (int j = from; j < b.length; j++) {
            sums[j] += factor * a[j] * b[j];
        }
    }

    /** The mean number of points that a measurement sums. */
    double pointsEach() {
        return (double) weights.entries() / Math.max(1, weights.rows());
    }

    /** These measurements with their points side by side, for covariances alone. */
    ObservedComponent select(int[] chosen) {
        int[] starts = new int[chosen.length + 1];
        for (int row = 0; row < chosen.length; row++) {
            starts[row + 1] = starts[row] + weights.start(chosen[row] + 1) - weights.start(chosen[row]);
        }
        int[] entries = new int[starts[chosen.length]];
        double[] own = new double[entries.length];
        for (int row = 0, e = 0; e < entries.length; row++) {
            for (; e < starts[row + 1]; e++) {
                entries[e] = weights.start(chosen[row]) + e - starts[row];
                own[e] = weights.weight(entries[e]);
            }
        }
        SparseMatrix selected = new SparseMatrix(weights.entries(), starts, entries, own);
        return new ObservedComponent(
                component, selected, new Lazy<>(() -> points.get().select(entries)), offGrid);
    }

    boolean touches(int measurement) {
        return weights.start(measurement) < weights.start(measurement + 1);
    }

    Optional<Correlation> correlation() {
        return component.space().falloff();
    }

    /** The mean height of a measurement's points, in a unit that makes the vertical length equal the horizontal. */
    double altitude(int measurement, Correlation correlation) {
        double sum = 0;
        double total = 0;
        for (int e = weights.start(measurement); e < weights.start(measurement + 1); e++) {
            sum += Math.abs(weights.weight(e)) * points.get().height()[e];
            total += Math.abs(weights.weight(e));
        }
        return sum / total * correlation.length() / correlation.verticalLength();
    }

    boolean hasCovariate() {
        return component.space() instanceof KernelSpace space
                && !space.covariates().isEmpty();
    }

    /** The same for its first covariate, whose scale takes the place of the vertical length. */
    double covariateAsAltitude(int measurement) {
        return touches(measurement)
                ? points.get().covariates()[0][weights.start(measurement)]
                        * correlation().orElseThrow().length()
                : 0;
    }

    /** With fewer points in each measurement, for covariances alone. */
    ObservedComponent sketch(ObservedCovariance.Allowance allowance) {
        if (!(component.space() instanceof KernelSpace space)
                || hasCovariate()
                || (offGrid != null && component.balance() == null)) {
            return this;
        }
        StencilSketch sketch = new StencilSketch(weights, points.get(), space.correlation(), allowance);
        Points merged = sketch.points();
        return new ObservedComponent(component, sketch.weights(), new Lazy<>(() -> merged), offGrid);
    }

    boolean isEmpty() {
        return weights.entries() == 0;
    }

    /** The covariances of the measurements with each other. */
    LinearOperator operator(OperatorChoice choice) {
        CorrelationOperator correlation =
                offGrid == null ? component.space().onGrid() : offGrid.among(choice, points.get());
        return correlation.seenBy(weights);
    }

    /** The covariances of the state with the measurements, times w. */
    double[] spread(double[] w) {
        Space space = component.space();
        double[] sources = weights.adjoint(w);
        if (offGrid == null) {
            return component.apply(space.onGrid().apply(sources));
        }
        Points grid = space.points(IntStream.range(0, space.size()).toArray());
        return component.apply(offGrid.between(grid, points.get()).apply(sources));
    }

    /** The covariances of other measurements with these, times w. */
    double[] spread(double[] w, ObservedComponent targets) {
        if (isEmpty() || targets.isEmpty()) {
            return new double[targets.weights.rows()];
        }
        if (!(component.space() instanceof KernelSpace space)) {
            return targets.weights.apply(component.space().onGrid().apply(weights.adjoint(w)));
        }
        LinearOperator between = space.between(targets.points.get(), points.get());
        return targets.weights
                .withColumnForEachEntry()
                .apply(between.apply(weights.withColumnForEachEntry().adjoint(w)));
    }
}
