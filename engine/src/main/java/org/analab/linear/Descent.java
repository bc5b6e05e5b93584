package org.analab.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One run of a {@link Minimizer}, taken a step at a time. */
public final class Descent {
    /** How a step went. Only {@code TAKEN} moves the point. */
    public enum Outcome {
        TAKEN,
        /** Rounding leaves no way down. */
        STALLED,
        /** The fixed step is so long that the cost would rise. */
        UNSTABLE,
        /** The cost curves downwards, so it has no minimum. */
        INDEFINITE
    }

    private final Quadratic cost;
    private final Minimizer.Directions directions;
    private final OptionalDouble fixedStep;
    private final double[] point;
    private final List<double[]> tracked = new ArrayList<>();
    private double[] residual;
    private Quadratic.Slope slope;

    Descent(Quadratic cost, Minimizer.Directions directions, OptionalDouble fixedStep) {
        this.cost = cost;
        this.directions = directions;
        this.fixedStep = fixedStep;
        residual = cost.residualAtZero();
        slope = cost.slope(residual);
        point = new double[residual.length];
    }

    public Outcome step() {
        double[] direction = directions.next(slope, residual);
        double fall = Vectors.dot(slope.gradient(), direction);
        if (!(fall > 0)) {
            return Outcome.STALLED;
        }
        Quadratic.Step step = cost.along(direction);
        double length = fixedStep.orElse(fall / step.curvature());
        if (!(length > 0) || !Double.isFinite(length * step.curvature())) {
            return Outcome.INDEFINITE;
        }
        if (length * step.curvature() > 2 * fall) {
            return Outcome.UNSTABLE;
        }
        directions.taken(length);
        Vectors.addTo(point, -length, direction);
        for (int k = 0; k < step.tracked().size(); k++) {
            double[] product = step.tracked().get(k);
            if (k == tracked.size()) {
                tracked.add(new double[product.length]);
            }
            Vectors.addTo(tracked.get(k), -length, product);
        }
        residual = Vectors.sum(residual, -length, step.residualChange());
        slope = cost.slope(residual);
        return Outcome.TAKEN;
    }

    /** The point reached. The next step changes this array. */
    public double[] point() {
        return point;
    }

    /** The cost's tracked products at the point; empty before the first step. */
    public List<double[]> tracked() {
        return tracked;
    }

    public Quadratic.Slope slope() {
        return slope;
    }
}
