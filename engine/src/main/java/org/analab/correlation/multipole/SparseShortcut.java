package org.analab.correlation.multipole;

import java.util.Arrays;
import org.analab.core.Shared;
import org.analab.correlation.FastCorrelation;
import org.analab.correlation.TouchedPoints;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;

/** A costly method for a whole grid, which gives way to multipoles where few points matter and they cost less. */
public final class SparseShortcut implements FastCorrelation {
    /** In nanoseconds: multipoles take this long to plan each sum, while the times of a series all share one table. */
    private static final double PLANNING_COST = 5e7;

    private final FastCorrelation regular;
    private final double cost;
    private final MultipoleCorrelation multipoles;

    /** The cost is that of the regular method's product, in nanoseconds on one core for each point. */
    public SparseShortcut(FastCorrelation regular, double cost, MultipoleCorrelation multipoles) {
        this.regular = regular;
        this.cost = cost;
        this.multipoles = multipoles;
    }

    @Override
    public int rows() {
        return regular.rows();
    }

    @Override
    public double[] apply(double[] x) {
        return methodFor(Arrays.stream(x).filter(value -> value != 0).count()).apply(x);
    }

    @Override
    public LinearOperator among(int[] points) {
        return methodFor(points.length).among(points);
    }

    private FastCorrelation methodFor(long used) {
        boolean repaid = Shared.isInForce() && cost * rows() < PLANNING_COST;
        return !repaid && cost > multipoles.spreadingCost() && used < rows() / 2 ? multipoles : regular;
    }

    @Override
    public LinearOperator seenBy(SparseMatrix h) {
        if (MultipoleCorrelation.isFew(h)) {
            return multipoles.seenBy(h);
        }
        return multipoles.seenBy(TouchedPoints.of(h), cost * rows()).orElseGet(() -> regular.seenBy(h));
    }

    @Override
    public LinearOperator root() {
        return regular.root();
    }

    @Override
    public String method() {
        return regular.method();
    }
}
