package org.analab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.covariance.Kernel;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.observation.ObservationSet;

/** Work at stations alone needs no grid, so where none is declared, one is laid around the stations. */
public final class CoveringGrid {
    private static final int STEPS = 40;

    private CoveringGrid() {}

    /** The experiment itself if it has a grid, or cannot do without a real one. */
    public static Experiment cover(Experiment experiment, Table... sites) {
        if (experiment.grid().isPresent() || experiment.observationSets().isEmpty() || needsGrid(experiment)) {
            return experiment;
        }
        List<Table> tables = Stream.concat(
                        experiment.observationSets().stream().map(ObservationSet::table), Stream.of(sites))
                .toList();
        double[] lat = known(tables, "lat");
        double[] lon = known(tables, "lon");
        if (tables.get(0).has("lat") && lat.length > 0 && lon.length > 0) {
            return experiment.withGrid(Grid.latLon(axis(lat, 90), longitudes(lon)));
        }
        double[] x = known(tables, "x");
        double[] y = known(tables, "y");
        boolean bare = kernels(experiment).anyMatch(kernel -> kernel.length().kind() == Quantity.Kind.BARE);
        double any = Double.POSITIVE_INFINITY;
        return x.length == 0
                ? experiment
                : experiment.withGrid(
                        y.length == 0 ? Grid.line(axis(x, any), bare) : Grid.plane(axis(x, any), axis(y, any), bare));
    }

    private static boolean needsGrid(Experiment experiment) {
        return experiment.backgrounds().values().stream()
                        .anyMatch(each -> each.source().needsGrid())
                || experiment.backgroundErrors().values().stream()
                        .flatMap(model -> model.terms().stream())
                        .anyMatch(term -> !(term instanceof Kernel kernel
                                && kernel.sigma().isUniform()));
    }

    public static Stream<Kernel> kernels(Experiment experiment) {
        return experiment.backgroundErrors().values().stream().flatMap(model -> model.kernels().stream());
    }

    private static double[] known(List<Table> tables, String column) {
        return tables.stream()
                .filter(table -> table.has(column))
                .flatMapToDouble(table -> Arrays.stream(table.numbers(column)))
                .filter(Double::isFinite)
                .toArray();
    }

    private static Axis axis(double[] values, double limit) {
        double low =
                Math.max(-limit, Math.min(limit, Arrays.stream(values).min().orElseThrow()) - 1);
        double high =
                Math.min(limit, Math.max(-limit, Arrays.stream(values).max().orElseThrow()) + 1);
        return Axis.regular(low, (high - low) / STEPS, STEPS + 1);
    }

    /** About their circular mean, so that a network may cross the date line. */
    private static Axis longitudes(double[] lon) {
        double centre = Math.toDegrees(Math.atan2(
                Arrays.stream(lon).map(Math::toRadians).map(Math::sin).sum(),
                Arrays.stream(lon).map(Math::toRadians).map(Math::cos).sum()));
        double reach = 1
                + Arrays.stream(lon)
                        .map(each -> Math.abs(Points.shortest(each - centre, 360)))
                        .max()
                        .orElseThrow();
        double step = Math.min(2 * reach / STEPS, 360.0 / (STEPS + 1));
        return Axis.regular(centre - step * STEPS / 2, step, STEPS + 1);
    }
}
