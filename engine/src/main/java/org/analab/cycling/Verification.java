package org.analab.cycling;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Lazy;
import org.analab.core.Prose;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Coordinates;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Location;
import org.analab.grid.Position;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.model.Clock;
import org.analab.model.Trajectory;
import org.analab.observation.Observations;
import org.analab.scheme.ensemble.EnsembleFilter;
import org.analab.scheme.sequential.SequentialMethod;
import org.jspecify.annotations.Nullable;

/** A cycle against a twin's truth. Each score is the mean over time of a root mean square over the grid. */
public final class Verification {
    private final List<Analysis> analyses;
    private final List<Instant> times;
    private final List<Field> truths;
    private final Trajectory truth;
    private final Clock clock;
    private final int skip;
    private final Table rows;
    private final Lazy<Table> allRows;

    /** The first so many results are left out of the means. The variable may be null if there is only one. */
    public Verification(Cycle series, TwinRun twin, int skip, @Nullable String variable) {
        List<String> names = series.get(0).getVariables();
        if (variable == null && names.size() > 1) {
            throw new AnalabException(
                    "The cycle has the variables " + Text.list(names) + ".",
                    "Choose one, like variable: " + Text.quote(names.get(0)) + ".");
        }
        if (skip >= series.size()) {
            throw new AnalabException(
                    "skip: leaves out " + Text.count(skip, "result") + ", and the cycle has " + series.size() + ".",
                    "Skip fewer. With var4d there is one result for each window.");
        }
        String name = variable == null ? names.get(0) : variable;
        truth = twin.getTrajectory().getAt(name);
        this.skip = skip;
        clock = new Clock(truth.model().step());
        analyses = series.stream().map(each -> each.getAt(name)).toList();
        times = series.getTimes();
        truths = times.stream()
                .map(time -> truth.during(time)
                        .orElseThrow(() -> new AnalabException(
                                "The cycle has a result at " + clock.spell(time) + ", where the twin has no truth.",
                                "The truth is " + truth.describe() + " Cycle within those times.")))
                .toList();
        Table table = Table.EMPTY
                .with("time", clock.column(times))
                .with("forecast", column(k -> distance(analyses.get(k).getBackground(), k)))
                .with("analysis", column(k -> distance(analyses.get(k).getField(), k)));
        if (hasSpread()) {
            table = table.with(
                    "spread", column(k -> rms(analyses.get(k).getError().getValues())));
        }
        Table known = table;
        rows = table;
        allRows = new Lazy<>(() -> (hasSpread() ? known.with("crps", column(this::crps)) : known).from("the scores"));
    }

    private double distance(Field field, int k) {
        return rms(field.minus(truths.get(k).on(field.getGrid())).getValues());
    }

    /** Masked points are left out. */
    private static double rms(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value * value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        return Math.sqrt(sum / count);
    }

    private Column column(IntToDoubleFunction cell) {
        double[] values = new double[analyses.size()];
        Arrays.setAll(values, cell);
        return Column.of(values, analyses.get(0).getField().getUnits());
    }

    private boolean hasSpread() {
        return analyses.get(0).getScheme().method() instanceof SequentialMethod;
    }

    private double mean(String column) {
        return Arrays.stream((rows.has(column) ? rows : getRows()).numbers(column))
                .skip(skip)
                .average()
                .orElseThrow();
    }

    /** Of the analyses. */
    public double getRmse() {
        return mean("analysis");
    }

    /** Of the backgrounds. */
    public double getForecastRmse() {
        return mean("forecast");
    }

    /** The analysis error that a filter believes it has. */
    public double getSpread() {
        requireSpread("spread");
        return mean("spread");
    }

    private void requireSpread(String score) {
        if (!hasSpread()) {
            throw new AnalabException(
                    analyses.get(0).getScheme().getName() + " does not forecast its errors, so it has no " + score
                            + ".",
                    "Cycle with kalman or letkf, or look at series[-1].error, which assumes the declared B.");
        }
    }

    /** The continuous ranked probability score: the mean absolute error, generalized to a filter's whole distribution. */
    public double getCrps() {
        requireSpread("crps");
        return mean("crps");
    }

    private double crps(int k) {
        Analysis analysis = analyses.get(k);
        Field truthThen = truths.get(k).on(analysis.getField().getGrid());
        return hasMembers()
                ? ProbabilityScores.crps(analysis.getMembers(), truthThen)
                : ProbabilityScores.crps(analysis.getField(), analysis.getError(), truthThen);
    }

    @Internal
    public boolean hasMembers() {
        return analyses.get(0).getScheme().method() instanceof EnsembleFilter;
    }

    /** The rank histogram: how often so many members lay below the truth. It is flat if the spread is right. */
    public Table getRanks() {
        if (!hasMembers()) {
            throw new AnalabException(
                    analyses.get(0).getScheme().getName() + " has no members to rank the truth among.",
                    "Cycle with an ensemble filter, like letkf.");
        }
        double[] counts = IntStream.range(skip, analyses.size())
                .mapToObj(k -> ProbabilityScores.ranks(
                        analyses.get(k).getMembers(),
                        truths.get(k).on(analyses.get(k).getField().getGrid())))
                .reduce((sum, more) -> Vectors.addTo(sum, 1, more))
                .orElseThrow();
        return Table.EMPTY
                .with(
                        "rank",
                        Column.of(IntStream.range(0, counts.length).boxed().toList()))
                .with("count", Column.of(counts, ""))
                .with(
                        "share",
                        Column.of(Vectors.scaled(1 / Arrays.stream(counts).sum(), counts), ""))
                .from("the ranks");
    }

    /** The scores of each time, those that were skipped included. */
    public Table getRows() {
        return allRows.get();
    }

    /** The truth, the forecast and the analysis at a position such as {@code x: 3}, against time. */
    public Table at(Map<String, ?> position) {
        Grid grid = truths.get(0).getGrid();
        Location place = Coordinates.inside(grid, Coordinates.position(grid, position));
        return Table.EMPTY
                .with("time", clock.column(times))
                .with("truth", column(k -> truths.get(k).at(place)))
                .with("forecast", column(k -> analyses.get(k).getBackground().at(position)))
                .with("analysis", column(k -> analyses.get(k).at(position)))
                .from("the values");
    }

    /** The truth at a position at every step of the model, from one result to the last. */
    @Internal
    public Table truthAt(Map<String, ?> position, int first) {
        List<Instant> steps = truth.getTimes();
        Instant last = times.get(times.size() - 1);
        int[] shown = Indices.where(
                steps.size(),
                k -> (first == 0 || !steps.get(k).isBefore(times.get(first)))
                        && !steps.get(k).isAfter(last));
        return Table.EMPTY
                .with(
                        "time",
                        clock.column(Arrays.stream(shown).mapToObj(steps::get).toList()))
                .with(
                        "truth",
                        Column.of(
                                Arrays.stream(shown)
                                        .mapToDouble(k -> truth.get(k).at(position))
                                        .toArray(),
                                truths.get(0).getUnits()));
    }

    /** The observations of the variable itself that were used at a position, from one result on. */
    @Internal
    public Table observedAt(Map<String, ?> position, int first) {
        Position place = Coordinates.position(truths.get(0).getGrid(), position);
        List<Instant> when = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (Analysis analysis : analyses.subList(first, analyses.size())) {
            Observations used = AnalysisDetails.of(analysis).setup().observations();
            for (int i : direct(analysis)) {
                if (used.sites().position(i).equals(place)) {
                    when.add(used.time(i));
                    values.add(used.reading(i));
                }
            }
        }
        return Table.EMPTY
                .with("time", clock.column(when))
                .with("observations", Column.of(values.build().toArray(), ""));
    }

    private static int[] direct(Analysis analysis) {
        Observations used = AnalysisDetails.of(analysis).setup().observations();
        return used.ofVariable(used.state().variable(analysis.getVariables().get(0)));
    }

    @Internal
    public Grid grid() {
        return truths.get(0).getGrid();
    }

    /** A place that is worth a look: the first that was observed, or else the first grid point. */
    @Internal
    public Map<String, Double> typicalPosition() {
        Grid grid = truths.get(0).getGrid();
        return Coordinates.named(
                grid,
                analyses.stream()
                        .filter(each -> direct(each).length > 0)
                        .map(each -> AnalysisDetails.of(each)
                                .setup()
                                .observations()
                                .sites()
                                .position(direct(each)[0]))
                        .findFirst()
                        .orElseGet(() -> grid.position(0)));
    }

    @Override
    public String toString() {
        return Prose.lines(Text.safe(analyses.get(0).getVariables().get(0)) + " by "
                + analyses.get(0).getScheme() + " against the truth, over " + Text.count(times.size() - skip, "time")
                + " from " + clock.spell(times.get(skip)) + ":\nrmse " + Text.number(getRmse(), 3)
                + ", of the forecasts " + Text.number(getForecastRmse(), 3)
                + (hasSpread()
                        ? ", spread " + Text.number(getSpread(), 3) + ", crps " + Text.number(getCrps(), 3)
                        : ""));
    }
}
