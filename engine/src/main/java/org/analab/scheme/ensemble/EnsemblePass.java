package org.analab.scheme.ensemble;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.EnsembleModel;
import org.analab.grid.Ensemble;
import org.analab.grid.State;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.model.Integrator;
import org.analab.model.Parameter;
import org.analab.problem.FullProblem;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.analab.scheme.CostTerms;
import org.analab.scheme.Solution;
import org.analab.scheme.sequential.SequentialMethod;
import org.jspecify.annotations.Nullable;

/** Takes a filter's members through the times. Each has its own value of the model's unknown parameters. */
final class EnsemblePass implements SequentialMethod.Pass {
    /** A twin experiment with the same seed must not draw its truth as a member. */
    private static final long OWN_STREAM = 0x5851F42D4C957F2DL;

    /** A long cycle recovers from one or two bad times, which have their warning as a note. */
    private static final int FIRST_WARNED = 3;

    private final EnsembleFilter filter;
    private final FilterOptions settings;
    private final @Nullable Integrator model;
    private final @Nullable LinearOperator rootOfQ;
    private final int times;
    private final SplittableRandom random;

    private Map<String, Parameter> parameters;
    /** Of the state and then the parameters. None before the first analysis. */
    private double[][] anomalies = {};

    private @Nullable Ensemble clipped;
    private int warnings;

    /** A single analysis has no model. */
    EnsemblePass(EnsembleFilter filter, @Nullable Integrator model, @Nullable BackgroundCovariance q, int times) {
        this.filter = filter;
        this.model = model;
        this.times = times;
        settings = filter.settings;
        rootOfQ = q == null ? null : q.root();
        random = new SplittableRandom(OWN_STREAM ^ settings.seed());
        parameters = model == null ? Map.of() : model.unknowns();
    }

    @Override
    public Solution analyze(FullProblem full) {
        boolean first = anomalies.length == 0;
        double[][] before = first ? withParameters(firstMembers(full)) : anomalies;
        ObservedMembers seen = new ObservedMembers(full, before, filter.getName());
        EnsembleFilter.Update update = seen.d.length > 0
                ? filter.update(before, seen, random)
                : new EnsembleFilter.Update(
                        Stream.of(before).map(double[]::clone).toArray(double[][]::new), entry -> seen.d, "");

        if (!update.warning().isEmpty() && ++warnings == Math.min(times, FIRST_WARNED)) {
            Monitor.current().warn(update.warning());
        }
        // The old mean is only rounding. Taking it away leaves exactly no increment where nothing was observed.
        double[] change = Vectors.addTo(Anomalies.centre(update.members()), -1, Anomalies.mean(before));
        anomalies = settings.rotate() ? Anomalies.rotated(update.members(), random) : update.members();
        Anomalies.scale(anomalies, settings.inflation());
        int size = full.state().size();
        estimateParameters(change, size);
        Problem problem = first ? full.problem().under(asB(full.state(), before)) : full.problem();
        Solution solution = solution(
                problem,
                seen,
                Vectors.slice(change, 0, size),
                new EnsembleGain(problem, before, anomalies, update.weights(), parameters));
        return (first ? solution.noting(origin(full)) : solution).noting(update.warning());
    }

    /** The cost is the BLUE's at its minimum, where w = S⁻¹ d = R⁻¹ (d − H δx) and J = ½ wᵀd. */
    private static Solution solution(Problem problem, ObservedMembers seen, double[] increment, Gain gain) {
        double[] fitted = seen.whiten(problem.h().apply(increment));
        double[] left = Vectors.sum(seen.d, -1, fitted);
        CostTerms cost = new CostTerms(Math.max(0, Vectors.dot(left, fitted)) / 2, Vectors.dot(left, left) / 2);
        return new Solution(
                problem,
                increment,
                new Lazy<>(() -> problem.errorVariables(seen.onDepartures(left))),
                cost,
                gain,
                null,
                List.of());
    }

    private double[][] firstMembers(FullProblem full) {
        double[][] own = full.members().orElse(null);
        int count = own == null ? settings.members() : own.length;
        if (count == 0) {
            throw new AnalabException(
                    filter.getName() + " needs members, and the background has none.",
                    "Draw them from B, like " + filter.getName() + "(members: 20), or read them with member: 'all'.");
        }
        if (settings.members() != 0 && settings.members() != count) {
            throw new AnalabException(
                    "members: asks for " + settings.members() + ", and the background has " + count + " of its own.",
                    "Remove members:, or declare a background with no members, so that they are drawn from B.");
        }
        Memory.require(
                count
                        * ((full.state().size() + 8.0) * (2.0 * times + 2)
                                + (double) full.observations().size() * times),
                filter.getName() + ", with " + Text.count(count, "member") + " at " + Text.count(times, "time") + ",",
                "Use fewer members, a smaller grid or a shorter cycle.");
        double[][] members = own != null ? own : draws(full.b().root(), count);
        if (Stream.of(members).allMatch(anomaly -> Vectors.norm(anomaly) == 0)) {
            throw new AnalabException(
                    "The " + count + " members are all alike, so " + filter.getName()
                            + " would ignore the observations.",
                    own == null
                            ? "Give the backgroundError a sigma above zero."
                            : "Choose a later time of the forecast, or declare a backgroundError and use analyze().");
        }
        return members;
    }

    private static String origin(FullProblem full) {
        if (full.members().isEmpty()) {
            return "The members were drawn from B.";
        }
        boolean declared = full.b().declared().stream()
                .anyMatch(each -> !(each.model() instanceof EnsembleModel own && own.scale() == 1));
        return declared
                ? "The filter takes its errors from the members. The declared B serves quality control only."
                : "";
    }

    /** Centred, so that they leave the mean alone. */
    private double[][] draws(LinearOperator root, int count) {
        double[][] draws = new double[count][];
        Arrays.setAll(draws, k -> root.apply(Vectors.normal(root.columns(), random)));
        Anomalies.centre(draws);
        return draws;
    }

    private double[][] withParameters(double[][] members) {
        if (parameters.isEmpty()) {
            return members;
        }
        double[][] own = draws(
                LinearOperator.diagonal(parameters.values().stream()
                        .mapToDouble(Parameter::sigma)
                        .toArray()),
                members.length);
        Arrays.setAll(own, k -> Vectors.join(List.of(members[k], own[k])));
        return own;
    }

    private void estimateParameters(double[] change, int offset) {
        Map<String, Parameter> estimates = new LinkedHashMap<>();
        parameters.forEach((name, old) -> {
            int entry = offset + estimates.size();
            double spread = Vectors.norm(Anomalies.row(anomalies, entry)) / Math.sqrt(anomalies.length - 1.0);
            estimates.put(name, new Parameter(old.value() + change[entry], spread));
        });
        parameters = estimates;
    }

    private EnsembleModel errors(State state, double[][] members) {
        return filter.errors()
                .of(new EnsembleModel.Anomalies(members, state.names().size()));
    }

    private BackgroundCovariance asB(State state, double[][] members) {
        return new BackgroundCovariance(state, List.of(new BackgroundCovariance.Declared(errors(state, members), 0)));
    }

    @Override
    public void clipped(Ensemble members) {
        clipped = members;
    }

    @Override
    public SequentialMethod.Prior forecast(double[] analysis, Instant from, int steps) {
        Integrator shared = Objects.requireNonNull(model);
        double[][] members = new double[anomalies.length][];
        SplittableRandom[] streams = new SplittableRandom[members.length];
        Arrays.setAll(streams, k -> random.split());

        Parallel.blocks(members.length, shared.membersPerTask(members.length, steps), (first, end) -> {
            for (int k = first; k < end; k++) {
                double[] start =
                        clipped == null ? Vectors.sum(analysis, 1, anomalies[k]) : Integrator.vector(clipped.fields(k));
                members[k] = advance(shared, start, anomalies[k], from, steps, streams[k]);
            }
        });
        double[] mean = Anomalies.centre(members);
        anomalies = members;
        return new SequentialMethod.Prior(Vectors.slice(mean, 0, analysis.length), errors(shared.state(), members));
    }

    private double[] advance(
            Integrator shared, double[] start, double[] anomaly, Instant from, int steps, RandomGenerator own) {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(
                (name, estimate) -> values.put(name, estimate.value() + anomaly[start.length + values.size()]));
        Integrator run = shared.with(values);
        double[] x = start;
        for (int step = 0; rootOfQ != null && step < steps; step++) {
            double[] error = rootOfQ.apply(Vectors.normal(rootOfQ.columns(), own));
            x = Vectors.sum(run.advance(x, run.clock().after(from, step), 1), 1, error);
        }
        double[] member = anomaly.clone();
        System.arraycopy(rootOfQ == null ? run.advance(x, from, steps) : x, 0, member, 0, start.length);
        return member;
    }
}
