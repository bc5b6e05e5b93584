package org.analab.covariance;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.TouchedPoints;
import org.analab.correlation.lattice.ScatteredCorrelation;
import org.analab.grid.Points;
import org.analab.grid.State;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The localized covariance of an ensemble, Σ diag(xₖ) C diag(xₖ) / (N − 1), which is never stored. It may span several
 * variables, which share C. A point's x is its index.
 */
final class EnsembleSpace implements Space, CorrelationOperator {
    private final double[][] anomalies;
    private final int points;
    private final int size;
    private final @Nullable KernelSpace taper;
    /** Only those that were asked about. */
    private final Lazy<AtomicReferenceArray<Entry>> entries;

    /** One entry of the state: its members side by side, and its place. */
    private record Entry(double[] members, double x, double y, double z, double height) {}

    EnsembleSpace(EnsembleModel model, State state) {
        EnsembleModel.Anomalies given = model.anomalies();
        if (given == null) {
            throw new AnalabException(
                    "ensemble(...) is the covariance of the background's members, so it serves only as a backgroundError.",
                    "Use a function of distance here, like gaussian(length: 200.km, sigma: 1).");
        }
        anomalies = given.members();
        points = state.grid().size();
        size = given.variables() * points;
        taper = model.localization() == null ? null : model.localization().on(state);
        entries = new Lazy<>(() -> new AtomicReferenceArray<>(size));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public CorrelationOperator onGrid() {
        return this;
    }

    @Override
    public Optional<Correlation> falloff() {
        return Optional.ofNullable(taper).map(KernelSpace::correlation);
    }

    @Override
    public Points points(int[] indices) {
        AtomicReferenceArray<Entry> known = entries.get();
        int[] missing =
                Arrays.stream(indices).filter(index -> known.get(index) == null).toArray();
        Points places = taper == null
                ? Points.along(new double[missing.length])
                : taper.points(
                        Arrays.stream(missing).map(index -> index % points).toArray());
        for (int m = 0; m < missing.length; m++) {
            int index = missing[m];
            double[] members = new double[anomalies.length];
            Arrays.setAll(members, k -> anomalies[k][index]);
            known.set(index, new Entry(members, places.x()[m], places.y()[m], places.z()[m], places.height()[m]));
        }
        double[] zeros = new double[indices.length];
        return new Points(
                Arrays.stream(indices).asDoubleStream().toArray(),
                zeros,
                zeros,
                Arrays.stream(indices)
                        .mapToDouble(index -> known.get(index).height)
                        .toArray(),
                0,
                0);
    }

    @Override
    public double between(Points a, int i, Points b, int j) {
        Entry one = entries.get().get((int) a.x()[i]);
        Entry other = entries.get().get((int) b.x()[j]);
        double share =
                taper == null ? 1 : taper.correlation().horizontal(one.x - other.x, one.y - other.y, one.z - other.z);
        if (share != 0 && taper != null && taper.correlation().dependsOnHeight()) {
            share *= taper.correlation().vertical(one.height - other.height);
        }
        return share == 0 ? 0 : share * Vectors.dot(one.members, other.members) / (anomalies.length - 1);
    }

    @Override
    public int rows() {
        return size;
    }

    @Override
    public double[] apply(double[] x) {
        return sum(this::scaling, taper == null ? ones(points) : taper.onGrid()).apply(x);
    }

    /** C is prepared once for the points that H reads, and serves every member. */
    @Override
    public LinearOperator seenBy(SparseMatrix h) {
        TouchedPoints read = TouchedPoints.of(h.renumbered(points, entry -> entry % points));
        int count = read.points().length;
        int[] starts = IntStream.rangeClosed(0, h.rows()).map(h::start).toArray();
        int[] columns =
                IntStream.range(0, h.entries()).map(read.weights()::column).toArray();
        List<SparseMatrix> seen = Stream.of(anomalies)
                .map(anomaly -> new SparseMatrix(
                        count,
                        starts,
                        columns,
                        IntStream.range(0, columns.length)
                                .mapToDouble(e -> h.weight(e) * anomaly[h.column(e)])
                                .toArray()))
                .toList();
        SparseMatrix selection = new SparseMatrix(
                points, IntStream.rangeClosed(0, count).toArray(), read.points(), Vectors.filled(count, 1));
        if (taper != null && taper.onGrid() instanceof ScatteredCorrelation scattered) {
            return sum(seen::get, scattered.among(read.points()));
        }
        return sum(seen::get, taper == null ? ones(count) : taper.onGrid().seenBy(selection));
    }

    @Override
    public LinearOperator root() {
        LinearOperator root = taper == null ? column(points) : taper.onGrid().root();
        Memory.require(
                8.0 * anomalies.length * root.columns(),
                "The control variable of ensemble(...), with a field for each member,",
                "Use analyze psas, which reaches the same analysis without it.");
        double factor = 1 / Math.sqrt(anomalies.length - 1.0);
        LinearOperator all = LinearOperator.beside(IntStream.range(0, anomalies.length)
                .mapToObj(k -> scaling(k).times(root))
                .toList());
        return LinearOperator.of(
                size,
                all.columns(),
                v -> Vectors.scaled(factor, all.apply(v)),
                y -> all.adjoint(Vectors.scaled(factor, y)));
    }

    /** Σ Kₖ C Kₖᵀ / (N − 1). */
    private LinearOperator sum(IntFunction<LinearOperator> member, LinearOperator c) {
        return LinearOperator.symmetric(member.apply(0).rows(), x -> {
            double[] sum = new double[x.length];
            if (c instanceof ScatteredCorrelation scattered && Memory.fits(10.0 * anomalies.length * size)) {
                // The members share the taper of each pair of points.
                double[][] fields = new double[anomalies.length][];
                Arrays.setAll(fields, k -> member.apply(k).adjoint(x));
                double[][] products = scattered.applyToEach(fields);
                IntStream.range(0, fields.length)
                        .forEach(k -> Vectors.addTo(
                                sum, 1.0 / (fields.length - 1), member.apply(k).apply(products[k])));
                return sum;
            }
            for (int k = 0; k < anomalies.length; k++) {
                Vectors.addTo(
                        sum,
                        1.0 / (anomalies.length - 1),
                        member.apply(k).around(c).apply(x));
            }
            return sum;
        });
    }

    /** From a field to its product with each variable of a member. */
    private LinearOperator scaling(int member) {
        double[] anomaly = anomalies[member];
        return LinearOperator.of(
                size,
                points,
                field -> Vectors.product(Vectors.join(Collections.nCopies(size / points, field)), anomaly),
                x -> {
                    double[] field = new double[points];
                    for (int offset = 0; offset < size; offset += points) {
                        for (int point = 0; point < points; point++) {
                            field[point] += anomaly[offset + point] * x[offset + point];
                        }
                    }
                    return field;
                });
    }

    /** The C of no localization. */
    private static LinearOperator ones(int count) {
        return column(count).around(LinearOperator.identity(1));
    }

    private static LinearOperator column(int count) {
        return new DenseMatrix(new double[][] {Vectors.filled(count, 1)}, count).transpose();
    }

    @Override
    public String method() {
        return "member by member";
    }
}
