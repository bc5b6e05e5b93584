package org.analab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.analab.analysis.preconditioner.Preconditioner;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.linear.Descent;
import org.analab.linear.LinearOperator;
import org.analab.linear.Minimizer;
import org.analab.linear.Quadratic;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/** S⁻¹ for any right-hand side: directly while that is cheap, and by conjugate gradients beyond. */
public final class Solver {
    private static final int MOST_DIRECT = 3000;
    private static final int MOST_ITERATIONS = 20_000;
    private static final double TOLERANCE = 1e-8;

    private final InnovationCovariance s;
    private final boolean direct;
    private final Lazy<LinearOperator> preconditioner;

    Solver(InnovationCovariance s, Supplier<InnovationCovariance> atStations) {
        this.s = s;
        direct = s.rows() <= MOST_DIRECT || Arrays.stream(s.variances()).anyMatch(variance -> variance == 0);
        preconditioner = new Lazy<>(() -> Preconditioner.fastest().inverse(s, atStations));
    }

    public InnovationCovariance system() {
        return s;
    }

    /** Whether it keeps a factor of the whole matrix. */
    public boolean isDirect() {
        return direct;
    }

    /** S in units of R, or S itself where R has no inverse. */
    public Conditioning conditioning() {
        return Arrays.stream(s.variances()).anyMatch(variance -> variance == 0)
                ? Conditioning.of(s)
                : new Conditioning(s, Preconditioner.NONE.inverse(s, () -> s));
    }

    public double[] solve(double[] right) {
        if (direct) {
            return s.factor().solve(right);
        }
        Descent descent = Minimizer.conjugateGradient().start(new Equations(right));
        double start = descent.slope().distance();
        for (int iteration = 0; descent.slope().distance() > TOLERANCE * start; iteration++) {
            Monitor.step("solving", iteration, 0, descent.slope().distance() / start);
            if (iteration == MOST_ITERATIONS || descent.step() != Descent.Outcome.TAKEN) {
                throw new AnalabException(
                        "The system is too ill-conditioned to solve by iteration.",
                        "Give the observations a larger sigma, or use oi(nearest: 50).");
            }
        }
        return descent.point();
    }

    private final class Equations implements Quadratic {
        private final double[] right;

        Equations(double[] right) {
            this.right = right;
        }

        @Override
        public double[] residualAtZero() {
            return Vectors.scaled(-1, right);
        }

        @Override
        public Slope slope(double[] residual) {
            double[] preconditioned = preconditioner.get().apply(residual);
            return new Slope(residual, preconditioned, Math.sqrt(Math.abs(Vectors.dot(residual, preconditioned))));
        }

        @Override
        public Step along(double[] direction) {
            double[] product = s.apply(direction);
            return new Step(product, Vectors.dot(direction, product), List.of());
        }

        @Override
        public double[] newtonStep(double[] residual) {
            return s.factor().solve(residual);
        }
    }
}
