package org.analab.linear;

import java.util.List;

/**
 * A cost ½ xᵀA x − bᵀx, as a {@link Minimizer} sees it. Its <i>residual</i> is any vector, linear in x, from which
 * the gradient follows; most often it is the gradient itself.
 */
public interface Quadratic {
    /**
     * The cost's slope at a point.
     *
     * @param preconditioned the gradient times an approximate inverse of A
     * @param distance a bound on how far the point is from the minimum
     */
    record Slope(double[] gradient, double[] preconditioned, double distance) {}

    /**
     * What a unit step along a direction p does.
     *
     * @param curvature pᵀA p
     * @param tracked products of p that the minimizer sums along its path, to save computing them again
     */
    record Step(double[] residualChange, double curvature, List<double[]> tracked) {}

    double[] residualAtZero();

    Slope slope(double[] residual);

    Step along(double[] direction);

    /** A⁻¹ times the gradient. */
    double[] newtonStep(double[] residual);
}
