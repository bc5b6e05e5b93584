package org.analab.scheme.sequential;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.model.Integrator;
import org.analab.model.ModelRun;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.analab.problem.Solver;
import org.analab.scheme.Solution;

/**
 * Goes back through a Kalman filter's times, in Bryson and Frazier's form, which inverts no P. With G = HᵀS⁻¹H and
 * A = I − P G, and with M the model to the next time,
 *
 * <pre>λ ← HᵀS⁻¹d + AᵀMᵀλ,   Λ ← G + AᵀMᵀΛ M A;   δx = P λ,   Pˢ = P − P Λ P.</pre>
 */
final class KalmanSmoother {
    private record Update(Solution solution, double[][] p) {}

    private record Leg(double[] start, Instant from, int steps) {}

    private final Integrator model;
    private final List<Update> updates = new ArrayList<>();
    private final List<Leg> legs = new ArrayList<>();

    KalmanSmoother(Integrator model) {
        this.model = model;
    }

    /** With the covariance of its background. */
    void noteAnalysis(Solution solution, double[][] p) {
        updates.add(new Update(solution, p));
    }

    void noteForecast(double[] start, Instant from, int steps) {
        legs.add(new Leg(start, from, steps));
    }

    List<Solution> solutions() {
        int size = model.state().size();
        List<Solution> smoothed = new ArrayList<>();
        double[] lambda = new double[size];
        double[][] information = new double[updates.isEmpty() ? 0 : size][size];
        for (int k = updates.size() - 1; k >= 0; k--) {
            Monitor.step("smoother", smoothed.size(), updates.size(), Double.NaN);
            Problem problem = updates.get(k).solution.problem();
            DenseMatrix p = new DenseMatrix(updates.get(k).p, size);
            Cholesky s = problem.factor();
            DenseMatrix g =
                    DenseMatrix.of(problem.h().transpose().around(LinearOperator.symmetric(s.size(), s::solve)));
            LinearOperator m = k < legs.size() ? tangent(legs.get(k)) : LinearOperator.identity(size);
            LinearOperator back = LinearOperator.of(
                            size,
                            size,
                            v -> Vectors.sum(v, -1, g.apply(p.apply(v))),
                            v -> Vectors.sum(v, -1, p.apply(g.apply(v))))
                    .times(m.transpose());
            lambda = Vectors.addTo(back.apply(lambda), 1, problem.h().adjoint(s.solve(problem.departures())));
            information = Covariances.add(Covariances.carried(back, information), 1, g.getValues());
            double[][] errors = Covariances.add(p.getValues(), -1, Covariances.carried(p, information));
            smoothed.add(solution(updates.get(k).solution, p.apply(lambda), errors));
        }
        Collections.reverse(smoothed);
        return smoothed;
    }

    private LinearOperator tangent(Leg leg) {
        int size = leg.start.length;
        return new ModelRun(model, leg.start, leg.from, leg.steps, new double[size], true).to(leg.steps, size);
    }

    private static Solution solution(Solution filtered, double[] increment, double[][] errors) {
        Problem problem = filtered.problem();
        return new Solution(
                problem,
                increment,
                filtered.errorVariables(),
                filtered.cost(),
                new SmoothedGain(errors),
                null,
                List.of("The field and its error are smoothed with the later observations. The rest is the filter's."));
    }

    private record SmoothedGain(double[][] errors) implements Gain {
        static AnalabException refusal() {
            return new AnalabException(
                    "This needs the weights of one time, but a smoothed result uses the observations of all times.",
                    "Cycle with kalman and no smooth:.");
        }

        @Override
        public Solver solver() {
            throw refusal();
        }

        @Override
        public double[] weights(int stateIndex) {
            throw refusal();
        }

        @Override
        public double[] variances() {
            return Covariances.variances(errors);
        }

        @Override
        public Optional<double[][]> covariance() {
            return Optional.of(errors);
        }
    }
}
