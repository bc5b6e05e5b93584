package org.analab.linear;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.analab.core.Internal;
import org.analab.core.Text;

/** A way to choose directions down a {@link Quadratic}. Unless its step is fixed, each line search is exact. */
public final class Minimizer {
    /** The directions of one descent. A step goes against the direction. */
    interface Directions {
        double[] next(Quadratic.Slope slope, double[] residual);

        /** Hears the length of the step along the last direction. */
        default void taken(double length) {}
    }

    private final String name;
    private final OptionalDouble step;
    private final Function<Quadratic, Directions> directions;

    private Minimizer(String name, OptionalDouble step, Function<Quadratic, Directions> directions) {
        this.name = name;
        this.step = step;
        this.directions = directions;
    }

    public static Minimizer steepestDescent() {
        return new Minimizer(
                "steepestDescent", OptionalDouble.empty(), cost -> (slope, residual) -> slope.preconditioned());
    }

    /** x ← x − step ∇J, with no preconditioning. */
    public static Minimizer steepestDescent(double step) {
        return new Minimizer(
                "steepestDescent(step: " + Text.number(step) + ")",
                OptionalDouble.of(step),
                cost -> (slope, residual) -> slope.gradient());
    }

    public static Minimizer conjugateGradient() {
        return new Minimizer("conjugateGradient", OptionalDouble.empty(), cost -> new ConjugateDirections());
    }

    public static Minimizer newton() {
        return new Minimizer("newton", OptionalDouble.empty(), cost -> (slope, residual) -> cost.newtonStep(residual));
    }

    /** Limited-memory BFGS, which remembers this many steps. */
    public static Minimizer lbfgs(int memory) {
        return new Minimizer("lbfgs", OptionalDouble.empty(), cost -> new QuasiNewtonDirections(memory));
    }

    /** Whether a preconditioner changes its path. */
    @Internal
    public boolean takesPreconditioner() {
        return step.isEmpty() && !name.equals("newton");
    }

    @Internal
    public OptionalDouble fixedStep() {
        return step;
    }

    /** A descent from x = 0. */
    @Internal
    public Descent start(Quadratic cost) {
        return new Descent(cost, directions.apply(cost), step);
    }

    @Override
    public String toString() {
        return name;
    }

    private static final class ConjugateDirections implements Directions {
        private double[] previous = {};
        private double previousSize;

        @Override
        public double[] next(Quadratic.Slope slope, double[] residual) {
            double size = Vectors.dot(slope.gradient(), slope.preconditioned());
            previous = previousSize == 0
                    ? slope.preconditioned()
                    : Vectors.sum(slope.preconditioned(), size / previousSize, previous);
            previousSize = size;
            return previous;
        }
    }
}
