package org.analab.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.observation.ObservationOperator;
import org.analab.observation.TimeWindow;
import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;
import org.analab.scheme.variational.IterativeScheme;

/** The two tests that every variational system must pass. Each gives a table, or an error if it fails. */
public final class AdjointAndGradientTests {
    private static final double ADJOINT_LIMIT = 1e-10;
    private static final double GRADIENT_LIMIT = 1e-6;
    private static final double JACOBIAN_LIMIT = 1e-3;
    /** In units of σb. */
    private static final double STEP = 1e-4;

    private final Setup setup;
    private final Random random = new Random(1);
    private final List<Map<String, Object>> rows = new ArrayList<>();

    private AdjointAndGradientTests(Setup setup) {
        this.setup = setup;
    }

    /** ⟨A x, y⟩ = ⟨x, Aᵀ y⟩ for random x and y, with each of the experiment's operators, and one step of its model. */
    public static Table adjoints(Experiment experiment) {
        if (experiment.model().isEmpty()) {
            return Table.of(ofOneTime(experiment));
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        // A model can be checked before there is anything to analyze.
        boolean hasValues = experiment.observationSets().stream()
                .allMatch(set -> !set.firstTwoTimes().isEmpty());
        if (experiment.missing().isEmpty() && hasValues) {
            rows.addAll(ofOneTime(experiment.during(
                    TimeWindow.at(experiment.observedTimes("checkAdjoint").first()))));
        }
        rows.add(ModelTests.of(experiment));
        return Table.of(rows);
    }

    private static List<Map<String, Object>> ofOneTime(Experiment experiment) {
        AdjointAndGradientTests checks = new AdjointAndGradientTests(Setup.of(experiment));
        Problem problem = checks.setup.problem();
        checks.adjoint("H", problem.augmentedH());
        checks.adjoint("B", problem.augmented(problem.b()));
        checks.adjoint("U", problem.augmentedRoot(problem.b().root()));
        checks.adjoint("S", problem.onGrid());
        return checks.rows;
    }

    private void adjoint(String name, LinearOperator operator) {
        double[] x = Vectors.normal(operator.columns(), random);
        double[] y = Vectors.normal(operator.rows(), random);
        double[] forward = operator.apply(x);
        double left = Vectors.dot(forward, y);
        double right = Vectors.dot(x, operator.adjoint(y));
        record(name, "<Ax,y>", left, "<x,A'y>", right, Vectors.norm(forward) * Vectors.norm(y), ADJOINT_LIMIT);
    }

    /** The scheme's gradient against a centred difference of its cost, and any operator against its derivative. */
    public static Table gradient(Experiment experiment, Scheme scheme) {
        if (!(scheme.method() instanceof IterativeScheme iterative)) {
            throw new AnalabException(
                    scheme.getName() + " is a direct solve, and has no gradient.",
                    "Name a variational scheme, like checkGradient(van).");
        }
        AdjointAndGradientTests checks = new AdjointAndGradientTests(Setup.of(experiment, scheme));
        iterative.requireInverseOfR(checks.setup.observations());
        if (!checks.setup.operator().isLinear()) {
            checks.jacobian();
        }
        if (checks.setup.window().isPresent()) {
            ModelTests.of(experiment);
            checks.window();
        }
        checks.gradient(iterative);
        return Table.of(checks.rows);
    }

    private void gradient(IterativeScheme scheme) {
        CostFunction form = scheme.form(setup.problem());
        double[] start = form.residualAtZero();
        double[] point = Vectors.normal(start.length, random);
        double[] direction = Vectors.normal(start.length, random);
        double[] gradient = form.slope(Vectors.addTo(form.along(point).residualChange(), 1, start))
                .gradient();
        // A centred difference of a quadratic is exact at any step, and a long one keeps rounding small.
        double difference =
                (form.objective(Vectors.sum(point, 1, direction)) - form.objective(Vectors.sum(point, -1, direction)))
                        / 2;
        double scale = Vectors.norm(gradient) * Vectors.norm(direction) / Math.sqrt(start.length);
        record(
                "J of " + scheme.getName(),
                "derivative",
                Vectors.dot(gradient, direction),
                "difference",
                difference,
                scale,
                GRADIENT_LIMIT);
    }

    /** The long H against the model and the operators themselves, along a draw from B and Q. */
    private void window() {
        FullProblem full = setup.full();
        LinearOperator root = full.b().root();
        double[] direction = root.apply(Vectors.normal(root.columns(), random));
        double[] derivative = full.problem().observing().apply(direction);
        double[] difference = Vectors.sum(
                full.values(Vectors.scaled(STEP, direction)), -1, full.values(Vectors.scaled(-STEP, direction)));
        double size = Vectors.norm(derivative);
        double along = size == 0 ? 0 : Vectors.dot(difference, derivative) / (2 * STEP * size);
        if (Math.abs(size - along) > JACOBIAN_LIMIT * size) {
            throw new AnalabException(
                    "The gradient check failed: along a random direction the tangent model changes the observations by "
                            + Text.number(size, 4) + ", and the model itself by " + Text.number(along, 4) + ".",
                    "The window is too long for even a small change to stay linear. Take a shorter one.");
        }
        record("H through the window", "derivative", size, "difference", along, size, JACOBIAN_LIMIT);
    }

    /** At the background and away from it, since a wrong derivative can be right at one point. */
    private void jacobian() {
        ObservationOperator operator = setup.operator();
        LinearOperator root = setup.b().root();
        double[] worst = {0, 0, 1};
        for (double away : new double[] {0, 0.1}) {
            double[] about = Vectors.scaled(away, root.apply(Vectors.normal(root.columns(), random)));
            double[] direction = rough();
            var h = operator.linearize(about).probes().onGrid();
            double[] derivative = h.apply(direction);
            double[] above = operator.values(Vectors.sum(about, STEP, direction));
            double[] below = operator.values(Vectors.sum(about, -STEP, direction));
            for (int i = 0; i < derivative.length; i++) {
                double difference = (above[i] - below[i]) / (2 * STEP);
                double scale = Math.abs(difference)
                        + 1e-7 * Math.abs(above[i])
                        + 1e-4 * setup.observations().sigmas()[i];
                for (int e = h.start(i); e < h.start(i + 1); e++) {
                    scale += Math.abs(h.weight(e) * direction[h.column(e)]);
                }
                if (Math.abs(derivative[i] - difference) > JACOBIAN_LIMIT * scale) {
                    throw wrongJacobian(i, derivative[i], difference);
                }
                if (Math.abs(derivative[i] - difference) / scale >= Math.abs(worst[0] - worst[1]) / worst[2]) {
                    worst = new double[] {derivative[i], difference, scale};
                }
            }
        }
        record("h at its worst", "derivative", worst[0], "difference", worst[1], worst[2], JACOBIAN_LIMIT);
    }

    /** White noise of each variable's size, which tells levels apart where a draw from B might not. */
    private double[] rough() {
        double[] noise = Vectors.normal(setup.state().size(), random);
        for (int variable = 0; variable < setup.state().names().size(); variable++) {
            double sigma = setup.b().typicalSigma(variable);
            for (int point = 0; point < setup.state().grid().size(); point++) {
                noise[setup.state().offset(variable) + point] *= sigma;
            }
        }
        return noise;
    }

    private AnalabException wrongJacobian(int observation, double derivative, double difference) {
        return new AnalabException(
                "The gradient check failed at " + setup.observations().describe(observation)
                        + ": along a random direction the jacobian gives " + Text.number(derivative, 4)
                        + ", and the operator itself changes by " + Text.number(difference, 4) + ".",
                "Correct jacobian:, or leave it out so that it is found by differences. The operator must be smooth.");
    }

    private void record(
            String name, String leftName, double left, String rightName, double right, double scale, double limit) {
        double error = left == right ? 0 : Math.abs(left - right) / scale;
        if (!(error <= limit)) {
            throw new AnalabException(
                    "The check of " + name + " failed: " + leftName + " is " + left + ", and " + rightName + " is "
                            + right + ".",
                    "This is a fault in Analab: please report it with the script.");
        }
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("checked", name);
        row.put(leftName, left);
        row.put(rightName, right);
        row.put("error", error);
        row.put("passed", true);
        rows.add(row);
    }
}
