package org.analab.scheme.direct;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Grid;
import org.analab.grid.PointIndex;
import org.analab.grid.Points;
import org.analab.linear.Vectors;
import org.analab.problem.Problem;
import org.analab.problem.Solver;

/** OI at each grid point from the observations that are nearest in the horizontal, whatever their level or kind. */
public final class NearestOi extends LocalOi {
    private static final int CELLS_PER_BLOCK = 256;

    private final int count;

    public NearestOi(int count) {
        if (count < 1) {
            throw new AnalabException("nearest: cannot be " + count + ".", "Give 1 or more.");
        }
        this.count = count;
    }

    @Override
    public List<String> options() {
        return List.of("nearest: " + count);
    }

    @Override
    Analyses analyses(Problem problem) {
        if (problem.b().state().grid().kind() == Grid.Kind.COLUMN) {
            throw new AnalabException(
                    "nearest: measures horizontal distance, and a column has none.", "Use oi with no options.");
        }
        return new Neighbourhoods(problem);
    }

    private interface Estimate {
        double at(SubsetAnalysis patch, double[] w, ObservedCovariance targets, int target);
    }

    private final class Neighbourhoods implements Analyses {
        private final Problem problem;
        private final Grid grid;
        private final Points stations;
        private final PointIndex index;

        Neighbourhoods(Problem problem) {
            this.problem = problem;
            grid = problem.b().state().grid();
            stations = problem.observations().points();
            index = new PointIndex(stations);
        }

        private int[] near(Points places, int place) {
            int[] nearest = index.nearest(places, place, Math.min(count, stations.size()));
            Arrays.sort(nearest);
            return nearest;
        }

        private double[] everywhere(String task, Estimate estimate) {
            double[] result = new double[problem.b().rows()];
            int layers = result.length / grid.cells();
            AtomicLong done = new AtomicLong();
            Parallel.blocks(grid.cells(), CELLS_PER_BLOCK, (from, to) -> {
                Monitor.step(task, done.getAndAdd(to - from), grid.cells(), Double.NaN);
                Points cells = grid.points(IntStream.range(from, to).toArray(), null);
                int[] entries = IntStream.range(0, (to - from) * layers)
                        .map(e -> e % layers * grid.cells() + from + e / layers)
                        .toArray();
                ObservedCovariance targets = problem.b().entries(entries);
                SubsetAnalysis patch = SubsetAnalysis.of(problem.atStations(), new int[0]);
                double[] w = {};
                for (int cell = 0; cell < to - from; cell++) {
                    int[] nearest = near(cells, cell);
                    if (!Arrays.equals(nearest, patch.members())) {
                        patch = SubsetAnalysis.of(problem.atStations(), nearest);
                        w = patch.solve(problem.departures());
                    }
                    for (int e = cell * layers; e < (cell + 1) * layers; e++) {
                        result[entries[e]] = estimate.at(patch, w, targets, e);
                    }
                }
            });
            return result;
        }

        @Override
        public double[] increment() {
            return everywhere("oi", (patch, w, targets, target) -> Vectors.dot(patch.covariances(targets, target), w));
        }

        @Override
        public double[] variances() {
            return everywhere("analysis error", (patch, w, targets, target) -> patch.variance(targets, target));
        }

        @Override
        public double[] ownWeights() {
            double[] weights = new double[stations.size()];
            Parallel.blocks(weights.length, CELLS_PER_BLOCK, (from, to) -> {
                for (int i = from; i < to; i++) {
                    int[] nearest = near(stations, i);
                    int own = Arrays.binarySearch(nearest, i);
                    weights[i] = own < 0
                            ? 0
                            : SubsetAnalysis.of(problem.atStations(), nearest).solve(problem.departures())[own];
                }
            });
            return weights;
        }

        @Override
        public double[] weights(int stateIndex) {
            Points cell = grid.points(new int[] {stateIndex % grid.cells()}, null);
            return SubsetAnalysis.of(problem.atStations(), near(cell, 0))
                    .weights(problem.b().entries(new int[] {stateIndex}), 0);
        }

        @Override
        public Solver solver() {
            return problem.solverAtStations();
        }

        @Override
        public String description() {
            return "Each point is analyzed from its nearest " + Text.count(count, "observation") + ".";
        }
    }
}
