package org.analab.scheme.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.correlation.Shape;
import org.analab.covariance.KernelSpace;
import org.analab.covariance.Localization;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;
import org.analab.observation.Observations;
import org.analab.observation.Placement;
import org.analab.observation.ScreenedSet;

/**
 * Gives each place of the grid a problem of its own, in which the taper multiplies R⁻¹. A place is a whole column, with
 * all its variables, unless the taper depends on height. Nothing is interpolated between places.
 */
final class LocalDomains {
    /** Neighbouring places share their search for observations. */
    private static final int TILE = 32;

    private static final int TILE_WIDTH = 8;

    private final ObservedMembers seen;
    private final State state;
    private final Grid grid;
    private final KernelSpace space;
    private final Correlation taper;
    private final int places;
    private final Points observed;
    /** For each observation, whether its operator reads a whole column, so that it has no height. */
    private final boolean[] ofColumn;

    private final PointIndex index;

    LocalDomains(ObservedMembers seen, Localization localization) {
        this.seen = seen;
        Observations observations = seen.observations;
        state = observations.state();
        grid = state.grid();
        space = localization.on(state);
        taper = space.correlation();
        places = taper.dependsOnHeight() || grid.kind() == Grid.Kind.COLUMN ? grid.size() : grid.cells();
        observed = space.points(onTerrain(observations.sites()));
        index = new PointIndex(observed);
        ofColumn = new boolean[observations.size()];
        for (int i = 0; places > grid.cells() && i < ofColumn.length; i++) {
            ScreenedSet set = observations.setOf(i);
            ofColumn[i] = set.variable() == ScreenedSet.NO_VARIABLE
                    && !Placement.hasOwnLevels(set.set().table(), grid);
            if (ofColumn[i] && grid.kind() == Grid.Kind.COLUMN) {
                throw new AnalabException(
                        "In a column, localization: needs the level of each observation, and "
                                + observations.describe(i) + " has none.",
                        "Give each row the level where its operator is most sensitive, or remove localization:.");
            }
        }
    }

    /** The members know a station only at the height of the grid's terrain. */
    private Sites onTerrain(Sites sites) {
        double[] terrain = state.terrain();
        if (terrain == null || !taper.dependsOnHeight() || !grid.levels().isEmpty()) {
            return sites;
        }
        Sites own = sites.select(IntStream.range(0, sites.size()).toArray());
        Arrays.setAll(own.height(), site -> Interpolation.value(grid, terrain, 0, sites.location(site)));
        return own;
    }

    /** The problem of the place that an entry of the state lies in. */
    MemberSpace at(int entry) {
        return problems(new int[] {entry % places}).get(0);
    }

    /**
     * New members, with each place's rows mapped by its own rule. The model's parameters, which follow the state in
     * the members, belong to no place: they take the mean of what the observed places make of them.
     */
    double[][] mapped(double[][] anomalies, Function<MemberSpace, UnaryOperator<double[]>> rule) {
        double[][] mapped = Stream.of(anomalies).map(double[]::clone).toArray(double[][]::new);
        int width = places == grid.nx() ? TILE : TILE_WIDTH;
        int across = (grid.nx() + width - 1) / width;
        int tiles = across * ((places / grid.nx() + TILE / width - 1) / (TILE / width));
        List<double[][]> parameters = new ArrayList<>(Collections.nCopies(tiles, null));
        AtomicInteger observedPlaces = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Parallel.blocks(tiles, Rows.perBlock(TILE * Math.pow(seen.members, 3)), (from, to) -> {
            if (tiles > 1000) {
                Monitor.step("local analyses", done.getAndAdd(to - from), tiles, Double.NaN);
            }
            for (int tile = from; tile < to; tile++) {
                double[][] sums = new double[anomalies[0].length - state.size()][seen.members];
                int[] own = tile(tile % across * width, tile / across * (TILE / width), width);
                observedPlaces.addAndGet(mapTile(own, mapped, rule, sums));
                parameters.set(tile, sums);
            }
        });
        for (int p = 0; observedPlaces.get() > 0 && p < parameters.get(0).length; p++) {
            double[] mean = new double[seen.members];
            for (double[][] sums : parameters) {
                Vectors.addTo(mean, 1.0 / observedPlaces.get(), sums[p]);
            }
            Anomalies.setRow(mapped, state.size() + p, mean);
        }
        return mapped;
    }

    private int[] tile(int left, int bottom, int width) {
        int wide = Math.min(width, grid.nx() - left);
        int[] own = new int[wide * Math.min(TILE / width, places / grid.nx() - bottom)];
        Arrays.setAll(own, p -> (bottom + p / wide) * grid.nx() + left + p % wide);
        return own;
    }

    /** Adds the parameters' rows to the sums, and returns the number of places that were observed. */
    private int mapTile(
            int[] own, double[][] members, Function<MemberSpace, UnaryOperator<double[]>> rule, double[][] sums) {
        List<MemberSpace> problems = problems(own);
        int count = 0;
        for (int p = 0; p < own.length; p++) {
            if (problems.get(p).isObserved()) {
                count++;
                UnaryOperator<double[]> map =
                        Anomalies.forRows(state.size() / places, seen.members, rule.apply(problems.get(p)));
                for (int entry = own[p]; entry < state.size(); entry += places) {
                    Anomalies.setRow(members, entry, map.apply(Anomalies.row(members, entry)));
                }
                for (int parameter = 0; parameter < sums.length; parameter++) {
                    Vectors.addTo(sums[parameter], 1, map.apply(Anomalies.row(members, state.size() + parameter)));
                }
            }
        }
        return count;
    }

    private List<MemberSpace> problems(int[] own) {
        Points here = space.points(own);
        int middle = own.length / 2;
        double squaredRadius = 0;
        for (int p = 0; p < own.length; p++) {
            squaredRadius = Math.max(squaredRadius, here.squaredDistance(p, here, middle));
        }
        int[] nearby = index.within(here, middle, 2 * taper.length() + Math.sqrt(squaredRadius));
        double[][] tapers = new double[own.length][];
        Arrays.setAll(tapers, p -> tapers(here, p, nearby));
        return MemberSpace.of(seen, nearby, tapers);
    }

    private double[] tapers(Points here, int place, int[] nearby) {
        double perSquare = 1 / (taper.length() * taper.length());
        double[] tapers = new double[nearby.length];
        for (int n = 0; n < nearby.length; n++) {
            int i = nearby[n];
            double squared = perSquare * here.squaredDistance(place, observed, i);
            tapers[n] = squared < 4 ? Shape.GASPARI_COHN.ofSquared(squared) : 0;
            if (squared < 4 && taper.dependsOnHeight() && !ofColumn[i] && !Double.isNaN(observed.height()[i])) {
                tapers[n] *= taper.vertical(here.height()[place] - observed.height()[i]);
            }
        }
        return tapers;
    }
}
