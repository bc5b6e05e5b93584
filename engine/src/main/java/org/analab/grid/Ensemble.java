package org.analab.grid;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Parallel;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** Equally likely fields, its members. It never changes. {@code members['u']} is that of one variable. */
public final class Ensemble extends AbstractList<Field> implements FieldList {
    /** The members of each variable. */
    private final List<List<Field>> variables;

    private final @Nullable Ensemble unmasked;

    private Ensemble(List<List<Field>> variables) {
        this(variables, null);
    }

    private Ensemble(List<List<Field>> variables, @Nullable Ensemble unmasked) {
        this.variables = variables;
        this.unmasked = unmasked;
    }

    /** Of one variable. The members take the name, units and time of the first; {@code what} names them in an error. */
    @Internal
    public static Ensemble of(List<Field> members, String what) {
        if (members.size() < 2) {
            throw new AnalabException(
                    "An ensemble needs at least 2 members, and " + what + " has " + members.size() + ".",
                    "Give more members. A lone forecast is an ordinary background, with a backgroundError.");
        }
        Field first = members.get(0);
        List<Field> alike = new ArrayList<>();
        for (Field member : members) {
            String which = "In " + what + ", member " + alike.size();
            if (!member.getGrid().hasPointsOf(first.getGrid())) {
                throw new AnalabException(
                        which + " is on another grid (" + member.getGrid() + ") than member 0 (" + first.getGrid()
                                + ").",
                        "Read each with readField, and give background a list of them on one grid: field.on(other.grid).");
            }
            if (member.validTime().isPresent()
                    && first.validTime().isPresent()
                    && !member.validTime().equals(first.validTime())) {
                throw new AnalabException(
                        which + " is for " + Text.time(member.validTime().get()) + ", and member 0 for "
                                + Text.time(first.validTime().get()) + ".",
                        "If fields of several times are meant as members, give each as field.withTime(null).");
            }
            alike.add(member.inUnits(first.getUnits())
                    .named(first.getName())
                    .withTime(first.validTime().orElse(null)));
        }
        return new Ensemble(List.of(List.copyOf(alike)));
    }

    /** Each variable's mean, plus its part of each member's anomaly, which runs over the whole state. */
    @Internal
    public static Ensemble around(List<Field> means, double[][] anomalies) {
        int points = means.get(0).getGrid().size();
        List<List<Field>> variables = new ArrayList<>();
        for (Field mean : means) {
            int offset = variables.size() * points;
            variables.add(Stream.of(anomalies)
                    .map(anomaly ->
                            mean.holding(Vectors.addTo(mean.getValues(), 1, Vectors.slice(anomaly, offset, points))))
                    .toList());
        }
        return new Ensemble(variables);
    }

    /** From each member's fields, one for each variable. */
    @Internal
    public static Ensemble ofStates(List<List<Field>> members) {
        return new Ensemble(IntStream.range(0, members.get(0).size())
                .mapToObj(v -> members.stream().map(fields -> fields.get(v)).toList())
                .toList());
    }

    /** With every field changed. */
    @Internal
    public Ensemble changed(UnaryOperator<Field> change) {
        return new Ensemble(variables.stream()
                .map(members -> members.stream().map(change).toList())
                .toList());
    }

    /** As {@link #changed}, by a mask that a forecast sees through. */
    @Internal
    public Ensemble masked(UnaryOperator<Field> mask) {
        return new Ensemble(changed(mask).variables, this);
    }

    @Internal
    public Ensemble unmasked() {
        return unmasked == null ? this : unmasked;
    }

    public List<String> getVariables() {
        return variables.stream().map(members -> members.get(0).getName()).toList();
    }

    public Ensemble getAt(String variable) {
        int number = getVariables().indexOf(variable);
        if (number < 0) {
            throw new AnalabException(
                    "The members have no variable " + Text.quote(variable) + ".",
                    Spelling.advice(variable, getVariables()));
        }
        return new Ensemble(List.of(variables.get(number)), unmasked == null ? null : unmasked.getAt(variable));
    }

    @Override
    public Field get(int member) {
        if (variables.size() > 1) {
            throw new AnalabException(
                    "The members have the variables " + Text.list(getVariables()) + ".",
                    "Choose one, like a.members[" + Text.quote(getVariables().get(0)) + "].");
        }
        return variables.get(0).get(member);
    }

    /** Of every variable. */
    @Internal
    public List<Field> fields(int member) {
        return variables.stream().map(members -> members.get(member)).toList();
    }

    @Override
    public int size() {
        return variables.get(0).size();
    }

    /** It is masked wherever a member is. */
    public Field getMean() {
        return atEachPoint(Ensemble::mean);
    }

    /** The members' standard deviation, with N − 1 below the line. */
    public Field getSpread() {
        Field spread = atEachPoint(values -> {
            double mean = mean(values);
            double sum = 0;
            for (double value : values) {
                sum += (value - mean) * (value - mean);
            }
            return Math.sqrt(sum / (values.length - 1));
        });
        return spread.named(spread.getName() + "_spread").withRole(Field.Role.ERROR);
    }

    /** Interpolated between the sorted members, of which the lowest stands for 0 and the highest for 1. */
    @Internal
    public Field quantile(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new AnalabException(
                    "The members have no quantile " + Text.number(probability) + ".",
                    "Give a probability between 0 and 1, like quantile(0.9).");
        }
        double place = probability * (size() - 1);
        int below = Math.min((int) place, size() - 2);
        return atEachPoint(values -> {
            Arrays.sort(values);
            return Double.isNaN(values[values.length - 1])
                    ? Double.NaN
                    : values[below] + (place - below) * (values[below + 1] - values[below]);
        });
    }

    /** The share of the members that lie strictly between two values. */
    @Internal
    public Field shareBetween(double low, double high) {
        return atEachPoint(values -> Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? value : value > low && value < high ? 1 : 0)
                .average()
                .orElseThrow());
    }

    /** Members that are alike have exactly their own value as their mean. */
    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values[0] + sum / values.length;
    }

    /** A statistic of the members' values at each point, which it may reorder. */
    @Internal
    public Field atEachPoint(ToDoubleFunction<double[]> statistic) {
        Field[] members = toArray(Field[]::new);
        double[] found = new double[members[0].getGrid().size()];
        Parallel.blocks(found.length, 4096, (from, to) -> {
            double[] values = new double[members.length];
            for (int point = from; point < to; point++) {
                for (int k = 0; k < values.length; k++) {
                    values[k] = members[k].getAt(point);
                }
                found[point] = statistic.applyAsDouble(values);
            }
        });
        return members[0].holding(found);
    }

    /** Each member's value at a position such as {@code lat: 41, lon: -74}. */
    public List<Double> at(Map<String, ?> position) {
        return stream().map(member -> member.at(position)).toList();
    }

    @Override
    public String toString() {
        return Text.count(size(), "member") + " on " + fields(0).get(0).getGrid()
                + getVariables().stream()
                        .map(name -> "\n  " + Text.safe(name) + ": mean "
                                + range(getAt(name).getMean(), 5) + "; spread "
                                + range(getAt(name).getSpread(), 3))
                        .collect(Collectors.joining());
    }

    private static String range(Field field, int digits) {
        return Text.number(field.getMin(), digits) + " to " + Text.number(field.getMax(), digits);
    }
}
