package org.analab.validation;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.model.Integrator;

/** One step of the declared model from the background: its tangent against differences, and against its adjoint. */
final class ModelTests {
    private static final double ADJOINT_LIMIT = 1e-10;
    private static final double TANGENT_LIMIT = 1e-4;
    /** Of each variable's size. */
    private static final double STEP = 1e-5;

    private ModelTests() {}

    /** A row for the table of adjoint checks, or an error if either test fails. */
    static Map<String, Object> of(Experiment experiment) {
        List<Field> start = experiment.backgroundFields();
        Integrator model = Integrator.of(experiment.requireModel("The check"), start);
        Instant time = start.get(0).validTime().orElse(Instant.EPOCH);
        Random random = new Random(1);
        // Away from the background, since a wrong derivative can be right at a constant one.
        double[] x = Vectors.sum(Integrator.vector(start), 0.01, noise(start, random));
        double[] dx = noise(start, random);
        double[] y = Vectors.normal(x.length, random);
        LinearOperator m = model.linearize(x, time).derivative();
        double[] forward = m.apply(dx);
        double[] difference = Vectors.sum(
                model.advance(Vectors.sum(x, STEP, dx), time, 1),
                -1,
                model.advance(Vectors.sum(x, -STEP, dx), time, 1));
        Arrays.setAll(difference, i -> Double.isNaN(difference[i]) ? 0 : difference[i] / (2 * STEP));
        double miss = Vectors.norm(Vectors.sum(forward, -1, difference));
        if (!(miss <= TANGENT_LIMIT * Vectors.norm(difference) + 1e-9 * Vectors.norm(dx))) {
            throw new AnalabException(
                    "The model's derivative is wrong: along a random direction it misses the model's own change by "
                            + Text.number(100 * miss / Vectors.norm(difference), 2) + "%.",
                    "Correct tangent: or adjoint:, or leave both out so that they are found by differences. The model"
                            + " must be smooth.");
        }
        double left = Vectors.dot(forward, y);
        double right = Vectors.dot(dx, m.adjoint(y));
        double error = left == right ? 0 : Math.abs(left - right) / (Vectors.norm(forward) * Vectors.norm(y));
        if (!(error <= ADJOINT_LIMIT)) {
            throw new AnalabException(
                    "The model's adjoint is not the transpose of its tangent: <Mx,y> is " + Text.number(left, 12)
                            + ", and <x,M'y> is " + Text.number(right, 12) + ".",
                    "The tangent is right. Correct adjoint:, or leave it out.");
        }
        return TableRows.row("checked", "M", "<Ax,y>", left, "<x,A'y>", right, "error", error, "passed", true);
    }

    /** White noise of each variable's own size, and none at masked points. */
    private static double[] noise(List<Field> fields, Random random) {
        double[] noise = Integrator.vector(fields.stream()
                .map(field -> {
                    double size = field.getRms() > 0 ? field.getRms() : 1;
                    return field.map(value -> size * random.nextGaussian());
                })
                .toList());
        Arrays.setAll(noise, i -> Double.isNaN(noise[i]) ? 0 : noise[i]);
        return noise;
    }
}
