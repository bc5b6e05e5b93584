package org.analab.explanation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Setup;
import org.analab.analysis.TrendRegressors;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;

/**
 * The mean product of two departures of one set, in bins of their distance, and what the declared statistics expect
 * of the same pairs. The first row of a set is each departure with itself, and so includes the observation error.
 */
final class PairCovariances {
    private static final int BINS = 20;
    /** Of a large set, about this many observations are each paired with about this many others. */
    private static final int SAMPLE = 1000;

    private final Setup setup;
    private final InnovationCovariance s;
    private final double[] departures;
    private final List<double[]> regressors;
    /** (I − Q Qᵀ/2) S Q, with which S − Q Tᵀ − T Qᵀ is the covariance that a fitted mean or trend leaves. */
    private final List<double[]> taken;

    PairCovariances(Setup setup) {
        this.setup = setup;
        s = setup.problem().atStations();
        regressors = TrendRegressors.of(setup);
        // A drift's departures become those of plain least squares, whose covariance is known.
        double[] rest = setup.problem().departures().clone();
        regressors.forEach(column -> Vectors.addTo(rest, -Vectors.dot(column, rest), column));
        departures = rest;
        taken = regressors.stream().map(s::apply).map(this::halfProjected).toList();
    }

    private double[] halfProjected(double[] vector) {
        double[] rest = vector.clone();
        regressors.forEach(column -> Vectors.addTo(rest, -Vectors.dot(column, vector) / 2, column));
        return rest;
    }

    private double expected(int i, int j) {
        double covariance = s.get(i, j);
        for (int c = 0; c < taken.size(); c++) {
            covariance -= regressors.get(c)[i] * taken.get(c)[j]
                    + taken.get(c)[i] * regressors.get(c)[j];
        }
        return covariance;
    }

    /** Distances are in km, unless the grid is in bare numbers. */
    Table table() {
        Table table = Table.of(Arrays.stream(s.observations().setsInUse())
                .boxed()
                .flatMap(this::rows)
                .toList());
        return table.with(
                "distance",
                Column.of(table.numbers("distance"), setup.state().grid().isBare() ? "" : "km"));
    }

    private Stream<Map<String, Object>> rows(int set) {
        int[] members = s.observations().inSet(set);
        Points points = s.observations().points().select(members);
        double reach = Math.min(
                points.extent() / 2,
                CoveringGrid.kernels(setup.experiment())
                        .mapToDouble(kernel ->
                                2 * kernel.length().value() * kernel.shape().range(0.05))
                        .max()
                        .orElse(Double.POSITIVE_INFINITY));
        PointIndex index = new PointIndex(points);
        double[][] sums = new double[BINS + 1][4];
        Arrays.stream(members).forEach(i -> add(sums[0], i, i, 0));
        for (int a : Arrays.copyOf(Indices.shuffled(members.length, 1), Math.min(SAMPLE, members.length))) {
            Monitor.checkCancelled();
            int[] near = reach > 0 ? index.within(points, a, reach) : new int[0];
            for (int k = 0; k < near.length; k += 1 + near.length / SAMPLE) {
                double distance = Math.sqrt(points.squaredDistance(a, points, near[k]));
                if (near[k] > a || (near[k] < a && members.length > SAMPLE)) {
                    add(
                            sums[1 + (int) Math.min(BINS - 1, BINS * distance / reach)],
                            members[a],
                            members[near[k]],
                            distance);
                }
            }
        }
        double unit = setup.state().grid().isBare() ? 1 : 1000;
        String label = s.observations().sets().get(set).set().label();
        return Stream.of(sums)
                .filter(sum -> sum[0] > 0)
                .map(sum -> TableRows.row(
                        "set",
                        label,
                        "distance",
                        sum[1] / sum[0] / unit,
                        "pairs",
                        (int) sum[0],
                        "covariance",
                        sum[2] / sum[0],
                        "model",
                        sum[3] / sum[0]));
    }

    private void add(double[] sum, int i, int j, double distance) {
        sum[0]++;
        sum[1] += distance;
        sum[2] += departures[i] * departures[j];
        sum[3] += expected(i, j);
    }
}
