package org.analab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.covariance.Kernel;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.grid.Sphere;
import org.analab.grid.surface.LandFraction;
import org.analab.observation.ObservationSet;

/** Work at stations alone needs no grid, so where none is declared, one is laid around the stations. */
public final class CoveringGrid {
    private static final int STEPS = 40;
    private static final int MOST_STEPS = 400;
    private static final int STEPS_PER_LENGTH = 8;

    private CoveringGrid() {}

    /**
     * The experiment itself if it has a grid, or cannot do without a real one. The grid's centre sets the directions of
     * a function with two lengths, so it depends on the stations alone, whatever other sites must be covered.
     */
    public static Experiment cover(Experiment experiment, Table... sites) {
        if (experiment.grid().isPresent() || experiment.observationSets().isEmpty() || needsGrid(experiment)) {
            return experiment;
        }
        List<Table> tables =
                experiment.observationSets().stream().map(ObservationSet::table).toList();
        List<Table> others = List.of(sites);
        double[] lat = known(tables, "lat");
        double[] lon = known(tables, "lon");
        if (tables.get(0).has("lat") && lat.length > 0 && lon.length > 0) {
            double step = Math.toDegrees(finestStep(experiment) / Sphere.RADIUS);
            Axis east = longitudes(lon, step);
            double centre = (east.first() + east.last()) / 2;
            double[] theirs = Arrays.stream(known(others, "lon"))
                    .map(each -> centre + Points.shortest(each - centre, 360))
                    .toArray();
            return experiment.withGrid(Grid.latLon(
                    reaching(
                            axis(lat, 90, step),
                            Arrays.stream(known(others, "lat"))
                                    .filter(each -> Math.abs(each) <= 90)
                                    .toArray()),
                    east.wraps() ? east : reaching(east, theirs)));
        }
        if (known(tables, "x").length == 0) {
            return experiment;
        }
        Function<String, Axis> along = name -> reaching(
                axis(known(tables, name), Double.POSITIVE_INFINITY, finestStep(experiment)), known(others, name));
        boolean bare = kernels(experiment).anyMatch(kernel -> kernel.length().kind() == Quantity.Kind.BARE);
        return experiment.withGrid(
                known(tables, "y").length == 0
                        ? Grid.line(along.apply("x"), bare)
                        : Grid.plane(along.apply("x"), along.apply("y"), bare));
    }

    /** Only a nonlinear operator reads the grid: it is linearized about an analysis there. */
    private static double finestStep(Experiment experiment) {
        boolean linear = experiment.observationSets().stream()
                .allMatch(set -> set.operator().isEmpty());
        return kernels(experiment)
                .filter(kernel -> !linear)
                .mapToDouble(kernel ->
                        Math.min(kernel.length().value(), kernel.crossLength().value()) / STEPS_PER_LENGTH)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static int steps(double span, double finest) {
        return 2 * (int) Math.max(STEPS / 2.0, Math.min(MOST_STEPS / 2.0, Math.ceil(span / finest / 2)));
    }

    /** With one more point at each end if the places need it, so that its middle stays. */
    private static Axis reaching(Axis axis, double[] places) {
        if (Arrays.stream(places).allMatch(place -> place >= axis.first() && place <= axis.last())) {
            return axis;
        }
        double low = Arrays.stream(places).min().orElseThrow();
        double high = Arrays.stream(places).max().orElseThrow();
        DoubleStream ends = DoubleStream.of(
                low < axis.first() ? low : axis.at(0.5), high > axis.last() ? high : axis.at(axis.size() - 1.5));
        return Axis.of(
                DoubleStream.concat(ends, Arrays.stream(axis.values())).sorted().toArray());
    }

    private static boolean needsGrid(Experiment experiment) {
        return experiment.backgrounds().values().stream()
                        .anyMatch(each -> each.source().needsGrid()
                                || each.source().predictors().contains(LandFraction.NAME))
                || experiment.backgroundErrors().values().stream()
                        .flatMap(model -> model.terms().stream())
                        .anyMatch(term -> !(term instanceof Kernel kernel
                                && kernel.sigma().isUniform()
                                && !kernel.across().containsKey(LandFraction.NAME)));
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

    private static Axis axis(double[] values, double limit, double finest) {
        double low =
                Math.max(-limit, Math.min(limit, Arrays.stream(values).min().orElseThrow()) - 1);
        double high =
                Math.min(limit, Math.max(-limit, Arrays.stream(values).max().orElseThrow()) + 1);
        int steps = steps(high - low, finest);
        return Axis.regular(low, (high - low) / steps, steps + 1);
    }

    /** About their circular mean, so that a network may cross the date line. */
    private static Axis longitudes(double[] lon, double finest) {
        double centre = Math.toDegrees(Math.atan2(
                Arrays.stream(lon).map(Math::toRadians).map(Math::sin).sum(),
                Arrays.stream(lon).map(Math::toRadians).map(Math::cos).sum()));
        double reach = 1
                + Arrays.stream(lon)
                        .map(each -> Math.abs(Points.shortest(each - centre, 360)))
                        .max()
                        .orElseThrow();
        int steps = steps(2 * reach, finest);
        double step = Math.min(2 * reach / steps, 360.0 / (steps + 1));
        return Axis.regular(centre - step * steps / 2, step, steps + 1);
    }
}
