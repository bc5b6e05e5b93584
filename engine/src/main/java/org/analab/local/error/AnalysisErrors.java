package org.analab.local.error;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.linear.Cholesky;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.local.Family;
import org.analab.local.IterativeSolver;
import org.analab.local.LocalCovariance;
import org.analab.local.Neighbourhoods;
import org.analab.local.Region;
import org.analab.local.SiteTile;
import org.analab.local.Tile;
import org.analab.observation.InnovationCovariance;

/**
 * The variance of the analysis error at any targets. It is exact where that is quick, or quicker than the local way.
 * Otherwise each tile takes the observations that matter there, and the uncertainty of the biases is added.
 */
public final class AnalysisErrors {

    /** So many operations take some seconds, and are always spent on the exact way. */
    private static final double QUICK = 2e11;

    /** So many are spent on it if the local way cannot keep its promise. */
    private static final double BEARABLE = 3e12;

    /** Every so many tiles go first, and show what the rest will cost. */
    private static final int PILOT = 16;

    private final InnovationCovariance s;
    private final UnaryOperator<double[]> solver;
    private final Lazy<LocalCovariance> local;
    private final boolean alwaysLocal;

    /**
     * One for each target.
     *
     * @param shortfall why the promise may not be kept, as a clause; empty if it is
     */
    public record Variances(double[] values, boolean exact, String shortfall) {}

    /** The solver gives S⁻¹ times a vector. */
    public AnalysisErrors(InnovationCovariance s, UnaryOperator<double[]> solver) {
        this(s, solver, new Lazy<>(() -> LocalCovariance.of(s)), false);
    }

    public AnalysisErrors(
            InnovationCovariance s, UnaryOperator<double[]> solver, Lazy<LocalCovariance> local, boolean alwaysLocal) {
        this.s = s;
        this.solver = solver;
        this.local = local;
        this.alwaysLocal = alwaysLocal;
    }

    /** The sentence on errors that are not exact. */
    public static String note(String what, String shortfall) {
        return "At this size " + what + " is computed locally. "
                + (shortfall.isEmpty()
                        ? "It is within 5% of the exact value, or 0.01 sigma_b if that is more."
                        : "It may be more than 5% too high, because " + shortfall + ".");
    }

    /** Whether the error at so many targets is sure to be exact. */
    public boolean isExact(int targets) {
        return exactCost(targets) <= QUICK;
    }

    private double exactCost(int targets) {
        double count = s.rows();
        // About 16 correlations make an entry of S on the grid, and 4 a covariance with a target.
        return alwaysLocal || !Memory.fits(2 * count * count)
                ? Double.POSITIVE_INFINITY
                : count * (count * (count / 3 + 8 * Tile.CORRELATION) + targets * (count + 4 * Tile.CORRELATION));
    }

    /** At every entry of the state. */
    public Variances onGrid(BackgroundCovariance b) {
        Grid grid = b.state().grid();
        return new Job<GridTile>(b.rows(), b::entries) {
            @Override
            List<GridTile> wholes(Family family) {
                GridTile.Layout layout = GridTile.Layout.of(b, family);
                return layout.variables().length == 0 ? List.of() : List.of(GridTile.whole(layout));
            }

            @Override
            TileErrors fill(GridTile tile, Neighbourhoods near) {
                TileErrors errors = errors(
                        near,
                        tile.region(),
                        tile.entries(
                                tile.sample(grid.ny() == 1 ? 30 : grid.nz() > 1 ? 3 : 6, grid.cells() == 1 ? 30 : 2)));
                int[] entries = tile.entries(tile.points(tile.all()));
                explain(entries, errors.on(tile, entries));
                return errors;
            }

            @Override
            double[] effect(double[] loading, double[] weights) {
                return s.background().spread(weights);
            }
        }.run();
    }

    /** At some sites, which have these covariances and lie at these points. */
    public Variances atSites(ObservedCovariance seen, Points points) {
        return new SiteJob(seen.size(), seen::select) {
            @Override
            List<SiteTile> wholes(Family family) {
                int[] felt = Indices.where(seen.size(), site -> (seen.terms(site) & family.terms()) != 0);
                return tilesOf(family.metric().places(points, seen), family, felt);
            }

            @Override
            double[] effect(double[] loading, double[] weights) {
                return s.background().spread(weights, seen);
            }
        }.run();
    }

    /** Of observations that are not in use, less their predictions. Those of the others mean nothing. */
    public Variances ofWithheld(LocalCovariance all, IntPredicate withheld) {
        return new SiteJob(s.rows(), all.entries().background()::select) {
            @Override
            Targets targets(InnovationCovariance system, int[] chosen) {
                return Targets.withheld(system, chosen);
            }

            @Override
            List<SiteTile> wholes(Family family) {
                int[] own = all.families().stream()
                        .filter(each -> each.terms() == family.terms())
                        .flatMapToInt(each -> Arrays.stream(each.members()).filter(withheld))
                        .toArray();
                return tilesOf(family.places(), family, own);
            }

            @Override
            double[] effect(double[] loading, double[] weights) {
                return Vectors.sum(loading, -1, s.apply(weights));
            }
        }.run();
    }

    private abstract class SiteJob extends Job<SiteTile> {
        SiteJob(int count, Function<int[], ObservedCovariance> seen) {
            super(count, seen);
        }

        List<SiteTile> tilesOf(Points places, Family family, int[] chosen) {
            return chosen.length == 0 ? List.of() : List.of(SiteTile.of(places, family.metric(), chosen));
        }

        @Override
        TileErrors fill(SiteTile tile, Neighbourhoods near) {
            int[] all = tile.targets();
            TileErrors errors = errors(near, tile.region(), all);
            explain(all, errors.atSample());
            return errors;
        }
    }

    /** The errors at one kind of target. */
    private abstract class Job<T extends Tile<T>> {
        private final Function<int[], ObservedCovariance> seen;
        private final double[] explained;
        private final AtomicInteger unreliable = new AtomicInteger();

        Job(int count, Function<int[], ObservedCovariance> seen) {
            this.seen = seen;
            explained = new double[count];
        }

        /** The targets that a family tells of, as one tile; or none. */
        abstract List<T> wholes(Family family);

        abstract TileErrors fill(T tile, Neighbourhoods near);

        /** What one mode of the biases' uncertainty does to each target. */
        abstract double[] effect(double[] loading, double[] weights);

        Targets targets(InnovationCovariance system, int[] chosen) {
            return Targets.of(system, seen.apply(chosen));
        }

        TileErrors errors(Neighbourhoods near, Region region, int[] sample) {
            InnovationCovariance entries = local.get().entries();
            return new TileErrors(entries, near, region, chosen -> targets(entries, chosen), sample);
        }

        void explain(int[] chosen, double[] shares) {
            for (int t = 0; t < chosen.length; t++) {
                explained[chosen[t]] += shares[t];
            }
        }

        Variances run() {
            double exactCost = exactCost(explained.length);
            if (exactCost <= QUICK
                    || (exactCost <= BEARABLE && !local.get().shortfall(0).isEmpty())) {
                return exact();
            }
            double cost = local.get().biasCount() * IterativeSolver.OPERATIONS * s.rows();
            for (Family family : local.get().families()) {
                for (T whole : wholes(family)) {
                    Neighbourhoods near = new Neighbourhoods(local.get().entries(), family);
                    ObservedCovariance background = local.get().entries().background();
                    Tile.Cost each = Tile.Cost.with(
                            background.correlationsPerEntry(background),
                            background.correlationsPerEntry(
                                    seen.apply(new int[] {0, explained.length / 2, explained.length - 1})));
                    List<T> tiles = Tile.plan(whole, near, each);
                    cost += fillSome(tiles, true, near, each) * tiles.size() / Math.ceil((double) tiles.size() / PILOT);
                    if (cost > exactCost || (unreliable.get() > 0 && exactCost <= BEARABLE)) {
                        return exact();
                    }
                    fillSome(tiles, false, near, each);
                }
            }
            return unreliable.get() > 0 && exactCost <= BEARABLE ? exact() : withBiases();
        }

        /** Returns the operations that it took. */
        private double fillSome(List<T> tiles, boolean pilot, Neighbourhoods near, Tile.Cost cost) {
            int[] chosen = Indices.where(tiles.size(), tile -> (tile % PILOT == 0) == pilot);
            double[] operations = new double[chosen.length];
            AtomicInteger done = new AtomicInteger(pilot ? 0 : tiles.size() - chosen.length);
            Parallel.blocks(chosen.length, 1, (number, end) -> {
                Monitor.step("analysis error", done.getAndIncrement(), tiles.size(), Double.NaN);
                TileErrors errors = fill(tiles.get(chosen[number]), near);
                operations[number] = errors.operations(cost);
                unreliable.addAndGet(errors.isReliable() ? 0 : 1);
            });
            return Arrays.stream(operations).sum();
        }

        private Variances withBiases() {
            double[] values = inBatches(local.get().entries(), (targets, from) -> {
                double[] left = targets.variances();
                Arrays.setAll(left, t -> left[t] * Math.max(0, 1 - explained[from + t]));
                return left;
            });
            BiasUncertainty biases = BiasUncertainty.of(local.get(), solver);
            for (int mode = 0; mode < biases.weights().length; mode++) {
                Monitor.step("uncertainty of the biases", mode, biases.weights().length, Double.NaN);
                double[] effect = effect(biases.loadings()[mode], biases.weights()[mode]);
                Vectors.addTo(values, 1, Vectors.product(effect, effect));
            }
            return new Variances(values, false, local.get().shortfall(unreliable.get()));
        }

        private Variances exact() {
            int[] all = IntStream.range(0, s.rows()).toArray();
            Cholesky factor = s.factor();
            double[] values = inBatches(s, (targets, from) -> {
                double[] left = factor.quadratics(targets.covariances().apply(all), targets.variances().length);
                Arrays.setAll(left, t -> Math.max(0, targets.variances()[t] - left[t]));
                return left;
            });
            return new Variances(values, true, "");
        }

        private double[] inBatches(InnovationCovariance system, BiFunction<Targets, Integer, double[]> work) {
            double[] values = new double[explained.length];
            AtomicLong done = new AtomicLong();
            Parallel.blocks(values.length, Cholesky.BATCH, (from, to) -> {
                Monitor.step("analysis error", done.getAndAdd(to - from), values.length, Double.NaN);
                double[] found =
                        work.apply(targets(system, IntStream.range(from, to).toArray()), from);
                System.arraycopy(found, 0, values, from, found.length);
            });
            return values;
        }
    }
}
