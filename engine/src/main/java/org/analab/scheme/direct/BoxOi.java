package org.analab.scheme.direct;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.core.Quantity;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.Sites;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;
import org.analab.problem.Problem;
import org.analab.problem.Solver;
import org.jspecify.annotations.Nullable;

/** OI box by box. Each box uses the observations in it and its overlap, and overlapping boxes are blended. */
public final class BoxOi extends LocalOi {
    private final List<Integer> boxes;
    private final @Nullable Quantity overlap;

    public BoxOi(List<Integer> boxes, @Nullable Quantity overlap) {
        if (boxes.isEmpty() || boxes.size() > 2 || boxes.stream().anyMatch(count -> count < 1)) {
            throw new AnalabException("boxes: cannot be " + boxes + ".", "Give their number, or [along x, along y].");
        }
        if (overlap != null && !(overlap.value() >= 0)) {
            throw new AnalabException("overlap: cannot be " + overlap + ".", "Give a length of zero or more.");
        }
        this.boxes = boxes;
        this.overlap = overlap;
    }

    @Override
    public List<String> options() {
        String count = "boxes: " + (boxes.size() == 1 ? boxes.get(0) : boxes);
        return overlap == null ? List.of(count) : List.of(count, "overlap: " + overlap);
    }

    @Override
    Analyses analyses(Problem problem) {
        Grid grid = problem.b().state().grid();
        int across = boxes.size() == 2 ? boxes.get(0) : squarest(grid, boxes.get(0));
        int up = boxes.size() == 2 ? boxes.get(1) : boxes.get(0) / across;
        if (across > grid.nx() || up > grid.ny()) {
            throw new AnalabException(
                    across + " x " + up + " boxes do not fit a grid of " + grid.nx() + " x " + grid.ny() + " points.",
                    "Use fewer boxes.");
        }
        double reach = overlap == null || overlap.value() == 0 ? 0 : Lengths.on(grid, overlap, "overlap");
        return new Boxes(
                problem,
                new BoxAxis(grid.xAxis(), across, across == 1 ? 0 : reach / Lengths.spacing(grid, 0)),
                new BoxAxis(grid.yAxis(), up, up == 1 ? 0 : reach / Lengths.spacing(grid, 1)));
    }

    /** How many of the boxes lie along x: as many as along y if they can, and else so that each is nearest a square. */
    private static int squarest(Grid grid, int count) {
        int side = (int) Math.round(Math.sqrt(count));
        if (grid.ny() == 1 || side * side == count) {
            return grid.ny() == 1 ? count : side;
        }
        return IntStream.rangeClosed(1, count)
                .filter(across -> count % across == 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        across -> Math.abs(Math.log((double) grid.nx() * count / grid.ny() / across / across))))
                .orElseThrow();
    }

    private record Boxes(Problem problem, BoxAxis x, BoxAxis y, double[] ownWeights) implements Analyses {
        Boxes(Problem problem, BoxAxis x, BoxAxis y) {
            this(problem, x, y, new double[problem.departures().length]);
        }

        private int count() {
            return x.count() * y.count();
        }

        private SubsetAnalysis patch(int box) {
            Sites sites = problem.observations().sites();
            return SubsetAnalysis.of(
                    problem.atStations(),
                    IntStream.range(0, sites.size())
                            .filter(i -> x.reaches(box % x.count(), sites.i()[i])
                                    && y.reaches(box / x.count(), sites.j()[i]))
                            .toArray());
        }

        /** The boxes take turns, so that their sums come in the same order on any number of threads. */
        private double[] blended(
                String task, BiFunction<Integer, SubsetAnalysis, Function<ObservedCovariance, double[]>> estimate) {
            double[] sum = new double[problem.b().rows()];
            int nx = x.axis().size();
            int cells = nx * y.axis().size();
            for (int box = 0; box < count(); box++) {
                Monitor.step(task, box, count(), Double.NaN);
                double[] sharesX = x.shares(box % x.count());
                double[] sharesY = y.shares(box / x.count());
                int[] columns =
                        IntStream.range(0, nx).filter(i -> sharesX[i] > 0).toArray();
                int[] entries = IntStream.range(0, sum.length / nx)
                        .filter(row -> sharesY[row % sharesY.length] > 0)
                        .flatMap(row -> Arrays.stream(columns).map(i -> row * nx + i))
                        .toArray();
                Function<ObservedCovariance, double[]> inBox = estimate.apply(box, patch(box));
                Parallel.blocks(entries.length, Cholesky.BATCH, (from, to) -> {
                    double[] found = inBox.apply(problem.b().entries(Arrays.copyOfRange(entries, from, to)));
                    for (int e = from; e < to; e++) {
                        sum[entries[e]] +=
                                sharesX[entries[e] % nx] * sharesY[entries[e] % cells / nx] * found[e - from];
                    }
                });
            }
            return sum;
        }

        @Override
        public double[] increment() {
            Sites sites = problem.observations().sites();
            return blended("oi", (box, patch) -> {
                double[] w = patch.solve(problem.departures());
                for (int m = 0; m < w.length; m++) {
                    int i = patch.members()[m];
                    if (y.home(sites.j()[i]) * x.count() + x.home(sites.i()[i]) == box) {
                        ownWeights[i] = w[m];
                    }
                }
                return targets -> IntStream.range(0, targets.size())
                        .mapToDouble(target -> Vectors.dot(patch.covariances(targets, target), w))
                        .toArray();
            });
        }

        @Override
        public double[] variances() {
            return blended("analysis error", (box, patch) -> patch::variances);
        }

        @Override
        public String approximation() {
            return x.overlap() + y.overlap() == 0
                    ? ""
                    : "Where boxes overlap, a.error is a blend of their errors, and may be too high.";
        }

        @Override
        public double[] weights(int stateIndex) {
            int nx = x.axis().size();
            ObservedCovariance target = problem.b().entries(new int[] {stateIndex});
            double[] weights = new double[ownWeights.length];
            for (int box = 0; box < count(); box++) {
                double share = x.share(box % x.count(), stateIndex % nx)
                        * y.share(box / x.count(), stateIndex / nx % y.axis().size());
                if (share > 0) {
                    Vectors.addTo(weights, share, patch(box).weights(target, 0));
                }
            }
            return weights;
        }

        @Override
        public Solver solver() {
            return problem.solverAtStations();
        }

        @Override
        public String description() {
            boolean seams = count() > 1 && x.overlap() + y.overlap() == 0;
            return "The boxes are " + x.count() + " x " + y.count()
                    + (seams ? " with no overlap, so their seams show." : count() > 1 ? ", blended." : ".");
        }
    }
}
