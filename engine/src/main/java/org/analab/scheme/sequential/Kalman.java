package org.analab.scheme.sequential;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.MatrixModel;
import org.analab.linear.Vectors;
import org.analab.model.BlowUp;
import org.analab.model.Dynamics;
import org.analab.model.Integrator;
import org.analab.model.Parameter;
import org.analab.problem.ExplicitMatrices;
import org.analab.problem.FullProblem;
import org.analab.problem.Gain;
import org.analab.problem.Solver;
import org.analab.scheme.Solution;
import org.analab.scheme.direct.Blue;
import org.jspecify.annotations.Nullable;

/**
 * The Kalman filter, extended where the model is not linear. Each analysis is the BLUE with B = P, and
 *
 * <pre>Pᵃ = P − P Hᵀ S⁻¹ H P,   P ← M (inflation² Pᵃ) Mᵀ + Q at each step.</pre>
 *
 * Unknown parameters of the model follow the state in P, and the model leaves them as they are.
 */
public final class Kalman extends SequentialMethod {
    /** Each step of the model takes two products with M for every value. */
    public static final int MOST_VALUES = 5000;

    private static final String INSTEAD = "Use var4d(window: ...), letkf or cvt, which store no such matrix.";

    private final double inflation;
    private final boolean smooth;

    public Kalman(double inflation, boolean smooth) {
        this.inflation = inflation;
        this.smooth = smooth;
    }

    @Override
    public String getName() {
        return "kalman";
    }

    @Override
    public List<String> options() {
        return Stream.of(inflation == 1 ? "" : "inflation: " + Text.number(inflation), smooth ? "smooth: true" : "")
                .filter(option -> !option.isEmpty())
                .toList();
    }

    @Override
    public Pass start(Integrator model, @Nullable BackgroundCovariance q, int times) {
        int size = model.state().size();
        if (size > MOST_VALUES) {
            throw new AnalabException(
                    "kalman stores the covariance of every pair of values. It takes up to "
                            + Text.count(MOST_VALUES, "value") + ", and the state has " + Text.count(size, "value")
                            + ".",
                    INSTEAD);
        }
        Memory.require(
                (double) size * size * (8 + (smooth ? 3.0 : 2.0) * times),
                "kalman, with " + Text.count(size, "value") + " at each of " + Text.count(times, "time") + ",",
                INSTEAD);
        if (smooth && !model.unknowns().isEmpty()) {
            throw new AnalabException(
                    "smooth: needs a model with no unknown parameters.",
                    "Estimate them first with no smooth:, and then give the model those numbers.");
        }
        return new Filtering(
                model,
                q == null
                        ? null
                        : Covariances.extended(
                                ExplicitMatrices.rows(q, "model error"),
                                new double[model.unknowns().size()]));
    }

    private final class Filtering implements Pass {
        private final Integrator model;
        private final double @Nullable [][] q;
        private final KalmanSmoother smoother;
        private Map<String, Parameter> parameters;
        /** Of the background before an analysis, and of the analysis after it. Null before the first. */
        private double @Nullable [][] p;

        Filtering(Integrator model, double @Nullable [][] q) {
            this.model = model;
            this.q = q;
            smoother = new KalmanSmoother(model);
            parameters = model.unknowns();
        }

        @Override
        public Solution analyze(FullProblem full) {
            double[][] before = p != null
                    ? p
                    : Covariances.extended(
                            ExplicitMatrices.rows(full.b(), "background error"),
                            parameters.values().stream()
                                    .mapToDouble(Parameter::sigma)
                                    .toArray());
            Solution blue = new Blue().solve(full);
            double[][] explained = Covariances.times(blue.problem().h(), before);
            blue.problem().factor().whiten(explained);
            double[][] after = Covariances.scaled(1, before);
            ExplicitMatrices.subtractSquare(after, explained);
            p = after;
            Map<String, Parameter> estimates = new LinkedHashMap<>();
            parameters.forEach((name, old) -> {
                int entry = model.state().size() + estimates.size();
                double[] w = blue.problem().factor().solve(blue.problem().departures());
                estimates.put(
                        name,
                        new Parameter(
                                old.value() + Vectors.dot(blue.problem().h().apply(before[entry]), w),
                                Math.sqrt(Math.max(0, after[entry][entry]))));
            });
            parameters = estimates;
            Solution solution = blue.with(new CarriedGain(blue.gain(), Covariances.variances(after), estimates));
            if (smooth) {
                smoother.noteAnalysis(solution, before);
            }
            return solution;
        }

        @Override
        public Prior forecast(double[] analysis, Instant from, int steps) {
            double[][] errors = Covariances.scaled(inflation * inflation, Objects.requireNonNull(p));
            double[] x = analysis;
            for (int step = 0; step < steps; step++) {
                Dynamics.Linearization m = model.linearize(x, model.clock().after(from, step), parameters);
                x = m.value();
                errors = Covariances.carried(m.derivative(), errors);
                if (q != null) {
                    Covariances.add(errors, 1, q);
                }
            }
            if (!(Vectors.norm(Covariances.variances(errors)) < Double.POSITIVE_INFINITY)) {
                throw new AnalabException(
                        "The errors of kalman blew up before "
                                + model.clock().spell(model.clock().after(from, steps)) + ".",
                        "Observe more of the state or more often, or lower inflation:.",
                        new BlowUp());
            }
            if (smooth) {
                smoother.noteForecast(analysis, from, steps);
            }
            p = errors;
            return new Prior(
                    x,
                    MatrixModel.computed(Covariances.corner(errors, x.length), "the forecast's errors, from kalman"));
        }

        @Override
        public List<Solution> smoothed() {
            return smoother.solutions();
        }
    }

    /** The BLUE's gain, with the variances that are known already. */
    private record CarriedGain(Gain blue, double[] variances, Map<String, Parameter> parameters) implements Gain {
        @Override
        public Solver solver() {
            return blue.solver();
        }

        @Override
        public double[] weights(int stateIndex) {
            return blue.weights(stateIndex);
        }
    }
}
