package org.analab.observation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Quantity;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.correlation.Correlation;
import org.analab.correlation.CorrelationOperator;
import org.analab.correlation.choice.OperatorChoice;
import org.analab.covariance.KernelSpace;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * An {@link ErrorTerm} as extra analysis variables e, of variance 1 and correlation C. They add E e to the
 * observations, and so E C Eᵀ to their error covariance. A bias has a variable for each group, and a correlated
 * error one for each observation of its set.
 */
public final class ErrorSource {
    private final ErrorTerm term;
    private final Observations observations;
    private final ScreenedSet set;
    private final int[] members;
    private final double sigma;
    private final List<String> groupNames;
    /** By observation: its place among the members, or −1; its group; its weight in E. */
    private final int[] places;

    private final int[] groups;
    private final double[] weights;
    private final @Nullable Spread spread;

    /** The correlation between the members' points. */
    private record Spread(Correlation correlation, Points points, Lazy<CorrelationOperator> operator) {}

    /** The sources of all the sets, in order. */
    public static List<ErrorSource> of(Observations observations) {
        List<ErrorSource> sources = new ArrayList<>();
        for (int number = 0; number < observations.sets().size(); number++) {
            for (ErrorTerm term : observations.sets().get(number).set().errors()) {
                if (observations.inSet(number).length > 0) {
                    sources.add(new ErrorSource(term, observations, number));
                }
            }
        }
        return sources;
    }

    private ErrorSource(ErrorTerm term, Observations observations, int setNumber) {
        this.term = term;
        this.observations = observations;
        set = observations.sets().get(setNumber);
        members = observations.inSet(setNumber);
        sigma = set.sigmaScale()
                * (term instanceof ErrorTerm.Bias bias
                        ? bias.sigma()
                        : ((ErrorTerm.Correlated) term).kernel().sigma().typical());
        places = new int[observations.size()];
        groups = new int[places.length];
        weights = new double[places.length];
        Arrays.fill(places, -1);
        String by = term.by();
        double[] predictor =
                term instanceof ErrorTerm.Bias bias && bias.predictor() != null ? numbers(bias.predictor()) : null;
        Map<Object, Integer> numbered = new LinkedHashMap<>();
        for (int m = 0; m < members.length; m++) {
            places[members[m]] = m;
            groups[members[m]] = numbered.computeIfAbsent(by == null ? "all" : cell(by, m), key -> numbered.size());
            weights[members[m]] = sigma * (predictor == null ? 1 : predictor[m]);
        }
        groupNames = numbered.keySet().stream()
                .map(key -> key instanceof Double number ? Text.number(number, 15) : key.toString())
                .toList();
        spread = term instanceof ErrorTerm.Correlated correlated ? spreadOf(correlated) : null;
    }

    private Object cell(String column, int member) {
        Table table = set.set().table();
        int row = observations.rows()[members[member]];
        Object cell = table.column(column).get(row);
        if (cell == null
                || (cell instanceof CharSequence text && text.toString().isBlank())) {
            throw new AnalabException(
                    table.place(row) + ": " + Text.quote(column) + " is missing, and " + term + " needs it.",
                    "Fill it in, or leave such rows out with where: { it[" + Text.quote(column) + "] != null }.");
        }
        return cell instanceof Number number ? (Object) number.doubleValue() : cell;
    }

    /** A column at the members; times count in seconds. */
    private double[] numbers(String column) {
        double[] numbers = new double[members.length];
        for (int m = 0; m < numbers.length; m++) {
            Object cell = cell(column, m);
            numbers[m] = cell instanceof Instant time && term instanceof ErrorTerm.Correlated
                    ? time.toEpochMilli() / 1000.0
                    : cell instanceof Double number
                            ? number
                            : set.set()
                                    .table()
                                    .select(new int[] {observations.rows()[members[m]]})
                                    .numbers(column)[0];
        }
        return numbers;
    }

    private Spread spreadOf(ErrorTerm.Correlated correlated) {
        String along = correlated.along();
        Correlation correlation;
        Points points;
        if (along == null) {
            KernelSpace space = new KernelSpace(correlated.kernel(), observations.state());
            correlation = space.correlation();
            points = space.points(observations.sites().select(members));
        } else {
            double length = Lengths.of(kindOf(along), correlated.kernel().length(), "length");
            correlation = Correlation.along(correlated.kernel().shape(), length);
            double[] line = numbers(along);
            double origin = line[0];
            points = Points.along(
                    Arrays.stream(line).map(value -> value - origin).toArray());
        }
        int[] memberGroups = Arrays.stream(members).map(i -> groups[i]).toArray();
        return new Spread(
                correlation,
                points,
                new Lazy<>(() -> OperatorChoice.USUAL.atPoints(correlation, points, memberGroups)));
    }

    private Quantity.Kind kindOf(String column) {
        Object first = cell(column, 0);
        if (first instanceof Quantity quantity) {
            return quantity.kind();
        }
        if (first instanceof Instant) {
            return Quantity.Kind.DURATION;
        }
        Grid grid = observations.state().grid();
        String units = Units.canonical(set.set().table().column(column).units());
        if (units.equals("hPa")) {
            return Quantity.Kind.PRESSURE;
        }
        if (column.equals("level")) {
            return grid.levels().kind();
        }
        return List.of("x", "y", "elevation").contains(column) && !grid.isBare()
                ? Quantity.Kind.LENGTH
                : Quantity.Kind.BARE;
    }

    public ErrorTerm term() {
        return term;
    }

    /** In the state's units. */
    public double sigma() {
        return sigma;
    }

    /** The cells that name one group's bias in a table, to which more can be added. */
    public Map<String, Object> rowOf(int group) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("set", set.set().label());
        row.put("term", term instanceof ErrorTerm.Bias bias && bias.predictor() != null ? bias.predictor() : "bias");
        row.put("group", groupNames.get(group));
        return row;
    }

    /** The number of its variables. */
    public int size() {
        return spread == null ? groupNames.size() : members.length;
    }

    /** E. */
    public SparseMatrix loadings() {
        SparseMatrix.Builder e = new SparseMatrix.Builder();
        for (int i = 0; i < weights.length; i++) {
            e.add(spread == null ? groups[i] : places[i], weights[i]);
            e.endRow();
        }
        return e.build(size());
    }

    /** C. */
    public LinearOperator correlation() {
        return spread == null
                ? LinearOperator.identity(size())
                : spread.operator().get();
    }

    /** A U with U Uᵀ = C. */
    public LinearOperator root() {
        return spread == null ? correlation() : spread.operator().get().root();
    }

    /** Its correlation, if that is a function of distance in space. */
    public Optional<Correlation> inSpace() {
        return spread != null && term instanceof ErrorTerm.Correlated each && each.along() == null
                ? Optional.of(spread.correlation())
                : Optional.empty();
    }

    /** Each observation's group; −1 for those of other sets. */
    public int[] groups() {
        return IntStream.range(0, groups.length)
                .map(i -> places[i] < 0 ? -1 : groups[i])
                .toArray();
    }

    /** Adds E C Eᵀ among these observations to some rows of their matrix, on and above the diagonal. */
    public void addAmong(int[] chosen, double[][] rows, int from, int to) {
        Points points = spread == null
                ? null
                : spread.points()
                        .select(Arrays.stream(chosen)
                                .map(i -> Math.max(0, places[i]))
                                .toArray());
        double[] correlations = Vectors.filled(chosen.length, 1);
        double[] spare = new double[chosen.length];
        for (int i = from; i < to; i++) {
            int own = chosen[i];
            if (places[own] >= 0 && spread != null && points != null) {
                spread.correlation().between(points, i, points, i, chosen.length, correlations, spare);
            }
            // The weight of an observation of another set is zero.
            for (int j = i; places[own] >= 0 && j < chosen.length; j++) {
                rows[i][j] +=
                        groups[own] == groups[chosen[j]] ? weights[own] * weights[chosen[j]] * correlations[j] : 0;
            }
        }
    }

    /** An entry of E C Eᵀ. */
    public double covariance(int i, int j) {
        if (places[i] < 0 || places[j] < 0 || groups[i] != groups[j]) {
            return 0;
        }
        double product = weights[i] * weights[j];
        return spread == null
                ? product
                : product * spread.correlation().between(spread.points(), places[i], spread.points(), places[j]);
    }
}
