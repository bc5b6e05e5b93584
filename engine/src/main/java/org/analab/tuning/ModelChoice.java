package org.analab.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.analab.analysis.CoveringGrid;
import org.analab.analysis.Experiment;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.correlation.Shape;
import org.analab.covariance.CovarianceModel;
import org.analab.covariance.Kernel;
import org.analab.grid.Grid;
import org.analab.grid.Sphere;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the form of B, and then fits it. It tries the shapes, and adds to the best a vertical length, a second scale
 * and a direction in turn. Each stays if it lowers the AIC.
 */
public final class ModelChoice {
    private static final List<Shape> SHAPES = List.of(Shape.SOAR, Shape.EXPONENTIAL, Shape.GAUSSIAN);
    /** A vertical length sets aside the stations with no elevation, so it is tried only if they are so few. */
    private static final double MOST_WITHOUT_HEIGHT = 0.05;

    private final Experiment declared;
    private final String name;
    private final List<String> fixed;
    private final boolean errorTerms;
    /** Of the declared B, which only the user can know to ask for. */
    private final Map<String, Double> across = new LinkedHashMap<>();

    private ModelChoice(Experiment declared, List<String> fixed, boolean errorTerms) {
        this.declared = declared;
        this.fixed = fixed;
        this.errorTerms = errorTerms;
        name = declared.backgroundErrors().keySet().stream().findFirst().orElse("");
        CoveringGrid.kernels(declared).forEach(kernel -> across.putAll(kernel.across()));
    }

    /** As {@link Tuning#of}. It needs no B, and replaces one that is declared. */
    public static Fit of(Experiment declared, List<String> fixed, boolean errorTerms) {
        boolean plain = declared.backgroundErrors().values().stream()
                .flatMap(model -> model.terms().stream())
                .allMatch(
                        term -> term instanceof Kernel kernel && kernel.sigma().isUniform());
        if (!plain) {
            throw new AnalabException(
                    "choose: true chooses among plain functions of distance, and would discard the rest of the declared B.",
                    "Fit the declared B with tune(), or remove it with backgroundError none.");
        }
        return new ModelChoice(declared, fixed, errorTerms).fit();
    }

    private Fit fit() {
        boolean bare = declared.grid()
                .map(Grid::isBare)
                .orElseGet(() -> CoveringGrid.kernels(declared)
                        .anyMatch(kernel -> kernel.length().kind() == Quantity.Kind.BARE));
        if (declared.grid().filter(grid -> grid.kind() == Grid.Kind.COLUMN).isPresent()) {
            throw new AnalabException(
                    "choose: true chooses horizontal functions, and the grid is a column.",
                    "Declare a backgroundError, and fit it with tune().");
        }
        Kernel unit = Kernel.of(Shape.SOAR, bare ? Quantity.bare(1) : Quantity.metres(1), 1);
        Experiment covered = CoveringGrid.cover(with(declared, List.of(unit)));
        Setup raw = Setup.unchecked(covered);
        requireOneVariable(raw);
        Kernel first = firstGuess(raw, unit);
        Quantity vertical = verticalLength(raw);
        Setup setup = accepted(with(covered, List.of(first.withVerticalLength(vertical))));
        if (Tuning.isFlat(setup)) {
            return Tuning.of(
                    declared.backgroundErrors().isEmpty() ? with(declared, List.of(first)) : declared,
                    fixed,
                    errorTerms);
        }
        Contest contest = new Contest(setup, experiment -> unknowns(setup, experiment));
        tryForms(contest, setup, vertical);
        Contest.Candidate best = contest.best();
        Experiment chosen = with(declared, best.kernels());
        for (ObservationSet set : best.experiment().observationSets()) {
            chosen = chosen.withObservations(set);
        }
        Experiment ready = CoveringGrid.cover(chosen);
        Setup last = Setup.of(ready);
        FreeSettings free = unknowns(last, ready);
        return new Tuning(chosen, free, contest.table()).run(last, new double[free.size()]);
    }

    private void requireOneVariable(Setup setup) {
        if (setup.state().names().size() > 1 || declared.backgroundErrors().size() > 1) {
            throw new AnalabException(
                    "choose: true chooses the B of one variable, and the state has "
                            + Text.list(setup.state().names()) + ".",
                    "Choose for each in an experiment of its own, and paste the lines that it prints.");
        }
        Settings settings = new Settings(setup.experiment());
        for (String key : fixed) {
            if (settings.matching(key).stream()
                    .noneMatch(
                            each -> each.option().equals("across") || !(each.part() instanceof Setting.OfBackground))) {
                throw new AnalabException(
                        "With choose: true, fix: cannot keep " + Text.quote(key) + ", since B is chosen afresh.",
                        "It can keep the observations' settings, like fix: 'observationSigma'.");
            }
        }
    }

    /** The covariates part the last term, whose scale is the shortest. */
    private Experiment with(Experiment experiment, List<Kernel> kernels) {
        CovarianceModel model = null;
        for (int k = 0; k < kernels.size(); k++) {
            Kernel own = kernels.get(k);
            Kernel term = new Kernel(
                    own.shape(),
                    own.length(),
                    own.crossLength(),
                    own.angle(),
                    own.verticalLength(),
                    own.sigma(),
                    k < kernels.size() - 1 ? Map.of() : own.across().isEmpty() ? across : own.across());
            model = model == null ? term : model.plus(term);
        }
        return experiment.withBackgroundError(name, model);
    }

    private FreeSettings unknowns(Setup setup, Experiment experiment) {
        Settings settings = new Settings(experiment);
        List<Setting> free = new ArrayList<>(Tuning.free(setup, settings, fixed, errorTerms));
        free.addAll(settings.matching("angle"));
        return new FreeSettings(
                experiment, settings.all().stream().filter(free::contains).toList());
    }

    /** A length that suits the network, and a sigma that a gross error does not raise. */
    private static Kernel firstGuess(Setup raw, Kernel unit) {
        if (raw.observations().size() == 0) {
            return unit;
        }
        double[] sizes = Arrays.stream(raw.problem().departures())
                .map(Math::abs)
                .sorted()
                .toArray();
        double noise = Arrays.stream(raw.observations().sigmas()).average().orElseThrow();
        double sigma = Math.max(sizes[(int) (0.85 * sizes.length)] / 1.44, noise > 0 ? noise : Double.MIN_NORMAL);
        double extent = raw.observations().points().extent();
        return Kernel.of(
                unit.shape(),
                unit.length().multiply(extent > 0 ? extent / 20 : 1).rounded(3),
                Quantity.bare(sigma).rounded(3).value());
    }

    /** One to start from; null if the heights are not known, at the stations or on a declared grid. */
    private @Nullable Quantity verticalLength(Setup raw) {
        Observations observations = raw.observations();
        Grid grid = raw.state().grid();
        double[] heights = observations.points().height();
        if (grid.levels().isEmpty()) {
            boolean needed = observations.sets().stream().allMatch(raw::needsHeights);
            if (grid.isBare()
                    || (declared.grid().isPresent() && declared.terrain().isEmpty() && !needed)
                    || observations.sets().stream()
                            .anyMatch(set -> !set.set().table().has("elevation"))) {
                return null;
            }
            List<double[]> columns = observations.sets().stream()
                    .map(set -> set.set().table().numbers("elevation"))
                    .toList();
            heights = IntStream.range(0, observations.size())
                    .mapToDouble(i -> columns.get(observations.setNumbers()[i])[
                            observations.rows()[i]])
                    .filter(Double::isFinite)
                    .toArray();
        }
        DoubleSummaryStatistics range = Arrays.stream(heights).summaryStatistics();
        if (heights.length < (1 - MOST_WITHOUT_HEIGHT) * observations.size() || !(range.getMax() > range.getMin())) {
            return null;
        }
        double half = (range.getMax() - range.getMin()) / 2;
        return grid.levels().kind() == Quantity.Kind.BARE && !grid.levels().isEmpty()
                ? Quantity.bare(half)
                : Quantity.metres(half);
    }

    /** Quality control depends on the statistics, so it runs again under a first fit. */
    private Setup accepted(Experiment start) {
        Setup setup = Setup.of(start);
        if (declared.qualityControl().isEmpty() || Tuning.isFlat(setup)) {
            return setup;
        }
        Contest first = new Contest(setup, experiment -> unknowns(setup, experiment));
        first.enter(List.of(start));
        return Monitor.quietly(() -> Setup.of(first.best().experiment()));
    }

    private void tryForms(Contest contest, Setup setup, @Nullable Quantity vertical) {
        Kernel start = CoveringGrid.kernels(setup.experiment())
                .findFirst()
                .orElseThrow()
                .withVerticalLength(null);
        contest.enter(List.of(with(setup.experiment(), List.of(start))));
        Contest.Candidate first = contest.best();
        for (Shape shape : SHAPES.subList(1, SHAPES.size())) {
            contest.enter(List.of(
                    with(first.experiment(), List.of(reshaped(first.kernels().get(0), shape, 1, 1)))));
        }
        Contest.Candidate single = contest.best();
        Kernel own = single.kernels().get(0);
        if (vertical != null) {
            contest.enter(List.of(with(single.experiment(), List.of(own.withVerticalLength(vertical)))));
        }
        // Height matters most at short range, so the first term of two is left without it.
        Kernel wide = reshaped(own, own.shape() == Shape.EXPONENTIAL ? Shape.SOAR : own.shape(), 1.5, 0.9);
        Kernel near = reshaped(own, Shape.EXPONENTIAL, 0.25, 0.4);
        contest.enter(List.of(with(single.experiment(), List.of(wide, near))));
        if (vertical != null) {
            contest.enter(List.of(with(single.experiment(), List.of(wide, near.withVerticalLength(vertical.div(2))))));
        }
        if (hasDirections(setup)) {
            Contest.Candidate round = contest.best();
            contest.enter(DoubleStream.of(0, 45, 90, -45)
                    .mapToObj(angle -> with(round.experiment(), stretched(round.kernels(), angle)))
                    .toList());
        }
    }

    /** With the same distance at which the correlation is a half, times a factor. */
    private static Kernel reshaped(Kernel kernel, Shape shape, double wider, double stronger) {
        Quantity length = kernel.length().multiply(wider * kernel.shape().range(0.5) / shape.range(0.5));
        return new Kernel(shape, length, length, 0, null, kernel.sigma().times(stronger), kernel.across());
    }

    /** The directions are those at the grid's centre, which mean little on the far side of the earth. */
    private static boolean hasDirections(Setup setup) {
        Grid grid = setup.state().grid();
        return grid.ny() > 1
                && !(grid.isSpherical() && setup.observations().points().extent() > Sphere.RADIUS);
    }

    private static List<Kernel> stretched(List<Kernel> kernels, double angle) {
        List<Kernel> changed = new ArrayList<>(kernels);
        Kernel first = kernels.get(0);
        changed.set(
                0,
                first.withLengths(first.length().multiply(1.25), first.length().multiply(0.8), angle));
        return changed;
    }
}
