package org.analab.cycling;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.covariance.CovarianceModel;
import org.analab.covariance.MatrixModel;
import org.analab.grid.Field;
import org.analab.linear.Vectors;
import org.analab.model.ForecastModel;
import org.analab.model.Integrator;
import org.analab.model.Trajectory;
import org.analab.problem.ExplicitMatrices;

/** The covariance of a model's own states in a long free run. A small share of it is the simplest B for a cycle. */
public final class Climatology {
    public static final int MOST_VALUES = 3000;

    private static final int MOST_SAMPLES = 2000;

    private Climatology() {}

    /** Of a run of so many steps from the declared background, times the scale. */
    public static CovarianceModel of(Experiment experiment, double scale, int steps) {
        ForecastModel declared = experiment.requireModel("climatology");
        List<Field> start = experiment.backgroundFields();
        Integrator model = Integrator.of(declared, start);
        int size = model.state().size();
        if (size > MOST_VALUES) {
            throw new AnalabException(
                    "climatology is a matrix, for up to " + Text.count(MOST_VALUES, "value") + ", and the state has "
                            + Text.count(size, "value") + ".",
                    "Use a function of distance, like gaussian(length: 500.km, sigma: 10).");
        }
        Trajectory run = model.forecast(Integrator.vector(start), Instant.EPOCH, steps, 1 + (steps - 1) / MOST_SAMPLES);
        double[][] anomalies = new double[run.size()][];
        double[] mean = new double[size];
        for (int k = 0; k < anomalies.length; k++) {
            anomalies[k] = Integrator.vector(run.fields(k));
            Vectors.addTo(mean, 1.0 / anomalies.length, anomalies[k]);
        }
        for (double[] anomaly : anomalies) {
            Arrays.setAll(anomaly, i -> Double.isNaN(mean[i]) ? 0 : anomaly[i] - mean[i]);
        }
        double[][] rows = new double[size][size];
        ExplicitMatrices.subtractSquare(rows, anomalies);
        Arrays.setAll(rows, i -> Vectors.scaled(-scale / (anomalies.length - 1), rows[i]));
        return MatrixModel.computed(rows, "climatology(scale: " + Text.number(scale) + ")");
    }
}
