package org.analab.correlation.lattice;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Lazy;
import org.analab.correlation.Accuracy;
import org.analab.correlation.Correlation;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.TouchedPoints;
import org.analab.correlation.direct.DenseCorrelation;
import org.analab.grid.Points;
import org.analab.linear.Indices;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;

/** C between points in no regular order, by an {@link Interaction} of their cloud with itself. */
public final class ScatteredCorrelation implements FastCorrelation {
    /** The root of a sum over neighbours costs far more than its product, and a lattice's no more. */
    private static final double ROOT_HANDICAP = 30;
    /** In nanoseconds: one entry from the formula. */
    private static final double ENTRY_COST = 20;

    private static final int USUAL_PRODUCTS = 40;
    private static final int MOST_ASSEMBLED = 3000;

    private final Correlation correlation;
    private final Accuracy accuracy;
    private final int size;
    private final Function<int[], Points> points;
    private final Lazy<Cloud> cloud;
    private final Lazy<Interaction> interaction;
    private final Lazy<LinearOperator> root;

    /** The function gives the points with the indices asked for. */
    public ScatteredCorrelation(Correlation correlation, int size, Function<int[], Points> points, Accuracy accuracy) {
        this.accuracy = accuracy;
        this.correlation = correlation;
        this.size = size;
        this.points = points;
        Lazy<Cloud> own = new Lazy<>(() -> {
            Cloud.requireRoom(size);
            return new Cloud(correlation, points.apply(IntStream.range(0, size).toArray()));
        });
        cloud = own;
        interaction = new Lazy<>(() -> new Interaction(correlation, own.get(), own.get(), accuracy));
        root = new Lazy<>(
                () -> new Interaction(correlation, own.get(), own.get(), accuracy.handicapped(ROOT_HANDICAP)).root());
    }

    @Override
    public int rows() {
        return size;
    }

    @Override
    public double[] apply(double[] x) {
        return applyToEach(new double[][] {x})[0];
    }

    /** Vectors that are mostly zeros, as Hᵀw is, may be cheaper to sum from the points where they are not. */
    @Override
    public double[][] applyToEach(double[][] fields) {
        int[] used = Indices.where(size, p -> isUsed(fields, p));
        if (used.length == 0) {
            return new double[fields.length][size];
        }
        if (used.length < size / 8) {
            Interaction few = new Interaction(
                    correlation, cloud.get(), new Cloud(correlation, points.apply(used)), accuracy.handicapped(0));
            if (few.directCost() < interaction.get().cost() / 2) {
                return few.applyToEach(Stream.of(fields)
                        .map(field -> Vectors.select(field, used))
                        .toArray(double[][]::new));
            }
        }
        return interaction.get().applyToEach(fields);
    }

    private static boolean isUsed(double[][] fields, int point) {
        for (double[] field : fields) {
            if (field[point] != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public ScatteredCorrelation among(int[] chosen) {
        return new ScatteredCorrelation(
                correlation,
                chosen.length,
                some -> points.apply(IntStream.of(some).map(p -> chosen[p]).toArray()),
                accuracy);
    }

    @Override
    public LinearOperator seenBy(SparseMatrix h) {
        TouchedPoints footprint = TouchedPoints.of(h);
        ScatteredCorrelation part = among(footprint.points());
        double assembly = ENTRY_COST * h.entries() * h.entries() / 2;
        if (h.entries() == 0
                || (h.rows() <= MOST_ASSEMBLED
                        && assembly < USUAL_PRODUCTS * part.interaction.get().cost())) {
            return DenseCorrelation.of(correlation, points.apply(footprint.points()))
                    .assembled(footprint.weights());
        }
        return footprint.weights().around(part);
    }

    @Override
    public LinearOperator root() {
        return root.get();
    }

    @Override
    public String method() {
        return "lattices and neighbours";
    }
}
