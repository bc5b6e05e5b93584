package org.analab.observation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Lazy;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.core.UserCode;
import org.jspecify.annotations.Nullable;

/**
 * One declared set of observations. It never changes: each {@code with} gives a new set. Its table has the column
 * {@code value}, and whichever of {@code station, lat, lon, x, y, elevation, pressure, level, time} it needs.
 */
public final class ObservationSet {
    /** Those of many files are read when something first asks for them. */
    private Supplier<ObservationRows> content;
    /** The rows of all times. */
    private Supplier<ObservationRows> whole;

    private @Nullable ObservationFiles files;
    private String variable;
    private String name = "";
    private double sigma;
    private @Nullable String sigmaColumn;
    private @Nullable String of;
    private @Nullable TimeWindow window;
    private @Nullable Instant nearest;
    private double lapseRate;
    private List<ErrorTerm> errors = List.of();
    private @Nullable PointOperator operator;
    private @Nullable Huber robust;

    private ObservationSet(Supplier<ObservationRows> content, String variable) {
        this.content = content;
        this.whole = content;
        this.variable = variable;
    }

    /** The variable names what the column {@code value} holds, and sigma is its error in the same units. */
    public static ObservationSet of(Table table, String variable, double sigma) {
        table.column("value");
        ObservationRows rows = ObservationRows.of(table);
        return new ObservationSet(() -> rows, variable).withSigma(sigma);
    }

    private ObservationSet changed(Consumer<ObservationSet> change) {
        ObservationSet copy = new ObservationSet(content, variable);
        copy.files = files;
        copy.whole = whole;
        copy.name = name;
        copy.sigma = sigma;
        copy.sigmaColumn = sigmaColumn;
        copy.of = of;
        copy.window = window;
        copy.nearest = nearest;
        copy.lapseRate = lapseRate;
        copy.errors = errors;
        copy.operator = operator;
        copy.robust = robust;
        change.accept(copy);
        return copy;
    }

    public ObservationSet named(String newName) {
        return changed(set -> set.name = newName);
    }

    /** With another sigma; if they come from a column, with another factor on it. */
    public ObservationSet withSigma(double newSigma) {
        if (!(newSigma >= 0) || Double.isInfinite(newSigma)) {
            throw new AnalabException(
                    "sigma: cannot be " + Text.number(newSigma) + ".", "A standard deviation is zero or more.");
        }
        return changed(set -> set.sigma = newSigma);
    }

    /** With each row's sigma taken from a column, times {@link #sigma}. */
    public ObservationSet withSigmaColumn(String column) {
        columns().column(column);
        return changed(set -> set.sigmaColumn = column);
    }

    /** As observations of this state variable. */
    public ObservationSet observing(String stateVariable) {
        return changed(set -> set.of = stateVariable);
    }

    /** The change of the variable with height, per km, that leads from the terrain to each station. */
    public ObservationSet withLapseRate(double perKm) {
        return changed(set -> set.lapseRate = perKm);
    }

    public ObservationSet withErrors(List<ErrorTerm> terms) {
        for (ErrorTerm term : terms) {
            String other =
                    term instanceof ErrorTerm.Bias bias ? bias.predictor() : ((ErrorTerm.Correlated) term).along();
            Optional.ofNullable(term.by()).ifPresent(columns()::column);
            Optional.ofNullable(other).ifPresent(columns()::column);
        }
        return changed(set -> set.errors = List.copyOf(terms));
    }

    @Internal
    public ObservationSet withRobust(Huber term) {
        return changed(set -> set.robust = term);
    }

    @Internal
    public Optional<Huber> robust() {
        return Optional.ofNullable(robust);
    }

    public ObservationSet withOperator(PointOperator newOperator) {
        return changed(set -> set.operator = newOperator);
    }

    /** With other values in the same rows and units. Takes over the array. */
    @Internal
    public ObservationSet withValues(double[] values) {
        Column column = Column.of(values, units());
        Table table = table();
        Table replaced = table.with("value", column);
        // Lorenz's variable is called x, like the position along his ring.
        boolean named = table.has(variable) && !variable.equals("x");
        return holding(new ObservationRows(named ? replaced.with(variable, column) : replaced, rows().filtered()));
    }

    /** The same declaration for other rows, of which no time is chosen and none is set aside. */
    @Internal
    public ObservationSet withTable(Table rows) {
        return withRows(ObservationRows.of(rows));
    }

    /** The same declaration for other rows, of which no time is chosen. */
    @Internal
    public ObservationSet withRows(ObservationRows rows) {
        return holding(rows).changed(set -> {
            set.whole = set.content;
            set.window = null;
            set.nearest = null;
        });
    }

    /** The same declaration for the rows of these files. */
    @Internal
    public ObservationSet withFiles(ObservationFiles many) {
        return changed(set -> {
            set.content = new Lazy<>(() -> many.rows(TimeWindow.ALL));
            set.whole = set.content;
            set.window = null;
            set.files = many;
        });
    }

    private ObservationSet holding(ObservationRows rows) {
        return changed(set -> {
            set.content = () -> rows;
            set.files = null;
        });
    }

    /** Its files, if it is all the rows of a pattern. */
    @Internal
    public Optional<ObservationFiles> files() {
        return Optional.ofNullable(files);
    }

    @Internal
    public ObservationRows rows() {
        return content.get();
    }

    /** A table that shows its columns and their units, with no need to read many files. */
    @Internal
    public Table columns() {
        return files == null ? table() : files.sample();
    }

    /** Sets aside the rows that fail the test, which sees only those that have a value, if any has. */
    public ObservationSet where(Predicate<Map<String, Object>> test) {
        Table table = table();
        double[] values = table.numbers("value");
        boolean positionsOnly = Arrays.stream(values).allMatch(Double::isNaN);
        boolean[] failed = rows().filtered().clone();
        for (int row = 0; row < failed.length; row++) {
            int tested = row;
            failed[row] |= (positionsOnly || !Double.isNaN(values[row]))
                    && !UserCode.run("where:", () -> table.place(tested), () -> test.test(table.get(tested)));
        }
        return holding(new ObservationRows(table, failed));
    }

    /** Only the rows of these times, which may be none. */
    public ObservationSet during(TimeWindow times) {
        if (times.equals(TimeWindow.ALL)) {
            return changed(set -> set.window = times);
        }
        return during(times, times.rowsOf(table()));
    }

    /** Only these rows, which are of these times. */
    @Internal
    public ObservationSet during(TimeWindow times, int[] rows) {
        return holding(rows().select(rows)).changed(set -> set.window = times);
    }

    /**
     * Of each station's reports, only that nearest to this time which has a value and passes {@link #where}. Of two
     * as near, the earlier. Rows that name no station are told apart by their position.
     */
    @Internal
    public ObservationSet nearestTo(Instant time) {
        return nearestTo(time, NearestReports.byName(this));
    }

    /** The same for each place from which a named station reports, as a ship or a sinking probe has many. */
    @Internal
    public ObservationSet nearestAtEachPlace(Instant time, boolean levels) {
        return nearestTo(time, NearestReports.byPlace(this, levels));
    }

    private ObservationSet nearestTo(Instant time, IntFunction<@Nullable Object> station) {
        return during(window == null ? TimeWindow.ALL : window, NearestReports.rows(this, time, station))
                .changed(set -> set.nearest = time);
    }

    /** The one time that it stands for: that of its rows, or else the time to which they were the nearest. */
    @Internal
    public Optional<Instant> nominalTime() {
        return Optional.ofNullable(nearest)
                .or(() -> Optional.of(firstTwoTimes())
                        .filter(times -> times.size() == 1)
                        .map(times -> times.get(0)));
    }

    /** The times of the rows that {@link #where} left. */
    public SortedSet<Instant> times() {
        return rowTimes().collect(Collectors.toCollection(TreeSet::new));
    }

    /** At most two of its {@link #times}: enough to tell none, one and several apart without sorting a swath's. */
    @Internal
    public List<Instant> firstTwoTimes() {
        return rowTimes().distinct().limit(2).toList();
    }

    private Stream<Instant> rowTimes() {
        Table table = table();
        Column column = table.has("time") ? table.column("time") : Column.of(List.of());
        Column values = table.column("value");
        return IntStream.range(0, column.size())
                .filter(row -> !isFiltered(row) && !Double.isNaN(values.number(row)))
                .mapToObj(column::get)
                .filter(Instant.class::isInstance)
                .map(Instant.class::cast);
    }

    /** Whether it was said what to do with several times: by choosing some, or by an error that runs along them. */
    @Internal
    public boolean expectsSeveralTimes() {
        return window != null
                || errors.stream()
                        .anyMatch(term -> term instanceof ErrorTerm.Correlated each && "time".equals(each.along()));
    }

    public Table table() {
        return rows().table();
    }

    /** Empty for the unnamed set. */
    public String name() {
        return name;
    }

    /** Its name, or else its variable. */
    @Internal
    public String label() {
        return name.isEmpty() ? variable : name;
    }

    public String variable() {
        return variable;
    }

    /** The state variable that it was declared to observe. */
    public Optional<String> observed() {
        return Optional.ofNullable(of);
    }

    /** Empty if unknown. */
    public String units() {
        return Units.canonical(columns().column("value").units());
    }

    /** Every row's sigma, or the factor on {@link #sigmaColumn}. */
    public double sigma() {
        return sigma;
    }

    public Optional<String> sigmaColumn() {
        return Optional.ofNullable(sigmaColumn);
    }

    /** Per km; 0 if there is none. */
    public double lapseRate() {
        return lapseRate;
    }

    public List<ErrorTerm> errors() {
        return errors;
    }

    public Optional<PointOperator> operator() {
        return Optional.ofNullable(operator);
    }

    /** Whether {@link #where} set a row aside. */
    @Internal
    public boolean isFiltered(int row) {
        return rows().filtered()[row];
    }

    /** The stations of its file, whether or not they reported at the chosen times. */
    Stream<String> stations() {
        Table all = whole.get().table();
        Column ids = all.has("station") ? all.column("station") : Column.of(List.of());
        return IntStream.range(0, ids.size())
                .mapToObj(ids::get)
                .filter(Objects::nonNull)
                .map(String::valueOf);
    }

    /** A row's station, or null if it has none. */
    @Internal
    public @Nullable String station(int row) {
        Object id = table().has("station") ? table().column("station").get(row) : null;
        return id == null ? null : id.toString();
    }

    /** A row for a message: its station and its place in the file. */
    @Internal
    public String describe(int row) {
        String station = station(row);
        return station == null
                ? table().place(row)
                : "station " + Text.quote(station) + " (" + table().place(row) + ")";
    }

    /** The first and the last time of these rows, in words; empty if they have none. */
    @Internal
    public String timesOf(IntStream rows, Function<Instant, String> spelling) {
        if (!table().has("time")) {
            return "";
        }
        return rows.mapToObj(table().column("time")::get)
                .filter(Instant.class::isInstance)
                .map(time -> TimeWindow.at((Instant) time))
                .reduce((a, b) -> new TimeWindow(
                        a.from().isBefore(b.from()) ? a.from() : b.from(), a.to().isAfter(b.to()) ? a.to() : b.to()))
                .map(span -> inWords(span, spelling))
                .orElse("");
    }

    private static String inWords(TimeWindow span, Function<Instant, String> spelling) {
        return span.equals(TimeWindow.ALL)
                ? span.toString()
                : Stream.of(span.from(), span.to()).distinct().map(spelling).collect(Collectors.joining(" to "));
    }

    @Override
    public String toString() {
        return toString(Text::time);
    }

    /** With its times in these words. */
    @Internal
    public String toString(Function<Instant, String> spelling) {
        List<String> parts = new ArrayList<>();
        parts.add(Text.safe((name.isEmpty() ? "" : name + ": ") + variable)
                + (units().isEmpty() ? "" : " (" + Text.safe(Units.display(units())) + ")") + " from "
                + Text.safe(files == null ? table().source() : files.names().toString()));
        if (files == null) {
            int size = table().size();
            String times = window == null ? timesOf(IntStream.range(0, size), spelling) : inWords(window, spelling);
            parts.add(Text.count(size, "row") + (times.isEmpty() ? "" : " of " + times));
        } else {
            parts.add(Text.count(files.paths().size(), "file"));
        }
        columns().conversions().forEach(conversion -> parts.add(Text.safe(conversion)));
        String factor = sigma == 1 ? "" : Text.number(sigma) + " x ";
        parts.add("sigma " + (sigmaColumn == null ? Text.number(sigma) : factor + Text.quote(sigmaColumn)));
        parts.add(lapseRate == 0 ? "" : "lapse rate " + Text.number(lapseRate) + " per km");
        parts.add(operator == null ? "" : "through an operator");
        errors.forEach(term -> parts.add(term.toString()));
        parts.add(robust == null ? "" : robust.toString());
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
