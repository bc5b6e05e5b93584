package org.analab.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.correlation.choice.OperatorChoice;
import org.analab.linear.Descent;
import org.analab.linear.LinearOperator;
import org.analab.linear.Minimizer;
import org.analab.linear.Quadratic;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/** Solves S w = d by preconditioned conjugate gradients. */
public record IterativeSolver(LinearOperator s, LinearOperator preconditioner) {
    /** A solve takes about this many operations for each observation. */
    public static final double OPERATIONS = 3e5;

    private static final int MOST_ITERATIONS = 20_000;
    private static final double RELATIVE_TOLERANCE = 1e-8;

    /** The rough products of C serve while no observation is more precise than this, in variance. */
    private static final double MOST_PRECISION = 200;

    /** S, for scores that need few digits. */
    public static LinearOperator productsForScores(LocalCovariance local) {
        InnovationCovariance s = local.whole();
        boolean noisy = IntStream.range(0, s.rows())
                .allMatch(i -> local.entries().background().variance(i) < MOST_PRECISION * s.variances()[i]);
        LinearOperator background = noisy
                ? s.background().operator(OperatorChoice.ROUGH)
                : s.background().operator();
        return LinearOperator.symmetric(s.rows(), w -> s.apply(background, w));
    }

    public double[] solve(double[] right) {
        return solve(right, new double[right.length], 0);
    }

    /**
     * From a first guess, until the error e has a √(eᵀ S e) within the tolerance. That bounds the error of each
     * leave-one-out score. Where the preconditioner has a row of zeros, the equation is left out.
     */
    public double[] solve(double[] right, double[] guess, double tolerance) {
        double scale = Arrays.stream(right).map(Math::abs).max().orElse(0);
        if (scale == 0) {
            return new double[right.length];
        }
        // Scaled, since the square of a gross error may overflow.
        double[] unit = Vectors.scaled(1 / scale, right);
        double[] start = Vectors.scaled(1 / scale, guess);
        double[] residual = Vectors.norm(start) == 0 ? Vectors.scaled(-1, unit) : Vectors.sum(s.apply(start), -1, unit);
        Descent descent = Minimizer.conjugateGradient().start(new Equations(this, residual));
        double first = descent.slope().distance();
        double goal = Math.max(tolerance / scale, RELATIVE_TOLERANCE * first);
        for (int iteration = 0; descent.slope().distance() > goal; iteration++) {
            Monitor.step("solving", iteration, 0, descent.slope().distance() / first);
            if (iteration == MOST_ITERATIONS || descent.step() != Descent.Outcome.TAKEN) {
                throw new AnalabException(
                        "The system is too ill-conditioned to solve by iteration.",
                        "Give the observations a larger sigma, or use oi(nearest: 50).");
            }
        }
        return Vectors.addTo(guess.clone(), scale, descent.point());
    }

    private record Equations(IterativeSolver solver, double[] residualAtZero) implements Quadratic {
        @Override
        public Slope slope(double[] residual) {
            double[] preconditioned = solver.preconditioner.apply(residual);
            return new Slope(residual, preconditioned, Math.sqrt(Math.abs(Vectors.dot(residual, preconditioned))));
        }

        @Override
        public Step along(double[] direction) {
            double[] product = solver.s.apply(direction);
            return new Step(product, Vectors.dot(direction, product), List.of());
        }

        @Override
        public double[] newtonStep(double[] residual) {
            return solver.solve(residual);
        }
    }
}
