package org.analab.io.gridded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.grid.Levels;
import org.analab.io.dataset.Contents;
import org.analab.io.dataset.FileTime;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;
import org.jspecify.annotations.Nullable;

/** Narrows a file down to what was chosen. Where the choice is open or cannot be met, the error lists what there is. */
record Selection(Contents contents, FieldChoice choice) {
    private static final int LISTED_TIMES = 25;
    private static final List<String> PARTS_OF_AN_ANALYSIS = List.of("_background", "_increment", "_error");

    StoredVariable variable() {
        return only(candidates());
    }

    /** The variables that answer to the chosen name; all, if there is none. */
    List<StoredVariable> candidates() {
        List<StoredVariable> all = contents.variables();
        String name = choice.variable;
        if (all.isEmpty()) {
            throw new AnalabException(
                    contents.source() + " holds no variable on a grid.",
                    "A grid needs two dimensions with coordinates: lat and lon, or y and x.");
        }
        if (name == null) {
            List<String> own = all.stream().map(StoredVariable::name).toList();
            return all.stream().filter(stored -> !isPart(stored.name(), own)).toList();
        }
        List<StoredVariable> named =
                all.stream().filter(stored -> stored.name().equals(name)).toList();
        if (named.isEmpty()) {
            named = all.stream().filter(stored -> stored.names().contains(name)).toList();
        }
        if (named.isEmpty()) {
            List<String> own = all.stream().map(StoredVariable::name).toList();
            List<String> known =
                    all.stream().flatMap(stored -> stored.names().stream()).toList();
            throw new AnalabException(
                    "There is no variable " + Text.quote(name) + " in " + contents.source() + ".",
                    Spelling.nearest(name, known)
                                    .map(near -> "Did you mean " + Text.quote(near) + "? ")
                                    .orElse("") + "It holds " + Text.list(own) + "; inspect describes them.");
        }
        return named;
    }

    private static boolean isPart(String name, List<String> all) {
        return PARTS_OF_AN_ANALYSIS.stream()
                .anyMatch(
                        part -> name.endsWith(part) && all.contains(name.substring(0, name.length() - part.length())));
    }

    /** A GRIB name such as t may stand for several kinds of level, which the chosen level tells apart. */
    StoredVariable only(List<StoredVariable> candidates) {
        List<StoredVariable> atLevel = candidates.stream()
                .filter(stored -> choice.levels.stream()
                        .allMatch(level -> stored.slices().stream().anyMatch(slice -> slice.isAt(level))))
                .toList();
        List<StoredVariable> left = atLevel.isEmpty() ? candidates : atLevel;
        if (left.size() > 1) {
            throw new AnalabException(
                    contents.source() + " holds " + Text.count(left.size(), "variable")
                            + (choice.variable == null ? "" : " called " + Text.quote(choice.variable)) + ": "
                            + Text.list(left.stream().map(StoredVariable::name).toList()) + ".",
                    "Choose one, such as variable: " + Text.quote(left.get(0).name()) + "; inspect describes them.");
        }
        return left.get(0);
    }

    /** One slice for each level. For what is {@code constant}, any time and member will do. */
    List<Slice> slices(StoredVariable stored, @Nullable Integer member, boolean constant) {
        if (choice.allMembers && member == null) {
            throw new AnalabException(
                    "member: 'all' gives an ensemble, and one field is needed here.",
                    "Choose one member, like member: 0.");
        }
        List<Slice> slices = ofEveryMember(stored, constant);
        List<Integer> versions = StoredVariable.distinct(slices, Slice::version);
        // Where there are no members, member: may count the versions of the data.
        if (member != null
                && member > 0
                && member < versions.size()
                && slices.get(0).member() == null) {
            return layers(stored, narrow(stored, slices, "member", Slice::version, versions.get(member), false));
        }
        return layers(stored, narrow(stored, slices, "member", Slice::member, member, constant));
    }

    /** The slices of the chosen time, period and run. */
    List<Slice> ofEveryMember(StoredVariable stored, boolean constant) {
        if (stored.slices().isEmpty()) {
            throw new AnalabException(
                    what(stored) + " has no records: " + Text.safe(stored.remark()) + ".",
                    "The program that wrote the file stopped early. Write or fetch it again.");
        }
        List<Slice> slices = narrow(stored, stored.slices(), "time", Slice::time, choice.time, constant);
        if (choice.time != null && !constant && slices.get(0).time() == null) {
            Monitor.current().warn(what(stored) + " has no time that can be read, so time: is not checked.");
        }
        if (choice.period != null) {
            slices = narrow(
                    stored,
                    Accumulations.withPeriod(stored, slices, choice.period),
                    "period",
                    Slice::period,
                    choice.period,
                    false);
        }
        slices = narrow(stored, slices, "run", Slice::run, choice.run, constant);
        return narrow(stored, slices, "period", Slice::period, null, constant);
    }

    /** Of slices that differ in nothing else, one for each chosen level. */
    List<Slice> layers(StoredVariable stored, List<Slice> slices) {
        if (choosesVersion(slices)) {
            int version = (int) choice.levels.get(0).value();
            return List.of(merged(stored, narrow(stored, slices, "level", Slice::version, version, false)));
        }
        List<Slice> layers = new ArrayList<>();
        for (Quantity level : levels(stored, slices)) {
            layers.add(merged(
                    stored,
                    slices.stream().filter(slice -> level.equals(slice.level())).toList()));
        }
        return layers.isEmpty() ? List.of(merged(stored, slices)) : layers;
    }

    /** Where there are no levels, level: may choose one version of the data. */
    private boolean choosesVersion(List<Slice> slices) {
        return choice.levels.size() == 1
                && !slices.isEmpty()
                && slices.get(0).version() != null
                && slices.get(0).level() == null;
    }

    /** The chosen levels as the file has them, or all that it has. */
    List<Quantity> levels(StoredVariable stored, List<Slice> slices) {
        List<Quantity> all = StoredVariable.distinct(slices, Slice::level);
        if (choice.levels.isEmpty() || choosesVersion(slices)) {
            List<Quantity> ascending = all.stream().sorted().toList();
            return all.equals(ascending)
                    ? all
                    : all.stream().sorted(Comparator.reverseOrder()).toList();
        }
        List<Quantity> chosen = new ArrayList<>();
        for (Quantity wanted : choice.levels) {
            chosen.add(slices.stream()
                    .filter(slice -> slice.isAt(wanted))
                    .map(Slice::level)
                    .findFirst()
                    .orElseThrow(() -> absent(stored, "level", wanted, all)));
        }
        return chosen;
    }

    /** A single level makes a surface field. */
    Levels gridLevels(StoredVariable stored, List<Quantity> levels) {
        if (levels.size() < 2 && !(stored.keepsLevel() && choice.levels.isEmpty())) {
            return Levels.NONE;
        }
        return stored.downward() ? Levels.depths(levels) : new Levels(levels);
    }

    private <T> List<Slice> narrow(
            StoredVariable stored,
            List<Slice> slices,
            String option,
            Function<Slice, @Nullable T> coordinate,
            @Nullable T wanted,
            boolean anyWillDo) {
        List<T> all = StoredVariable.distinct(slices, coordinate);
        if (wanted == null && all.size() > 1 && !anyWillDo) {
            throw new AnalabException(
                    what(stored) + " has " + Text.count(all.size(), option) + ": " + list(all) + ".",
                    "Choose one, such as " + option + ": " + spelt(all.get(0))
                            + (option.equals("member") ? ", or take the ensemble with member: 'all'." : "."));
        }
        // A field with no time holds at any, and a lone forecast is member 0.
        boolean implied =
                all.isEmpty() && (option.equals("time") || Integer.valueOf(0).equals(wanted));
        if (wanted != null && !all.contains(wanted) && !implied) {
            throw absent(stored, option, wanted, all);
        }
        if (all.isEmpty() || (wanted == null && all.size() == 1 && option.equals("period"))) {
            return slices;
        }
        T kept = wanted != null ? wanted : all.get(0);
        return slices.stream()
                .filter(slice -> kept.equals(coordinate.apply(slice)))
                .toList();
    }

    /** A message that is sent twice counts once, and a later version of the data fills the gaps of an earlier. */
    private Slice merged(StoredVariable stored, List<Slice> slices) {
        Slice first = slices.get(0);
        List<Slice> ranked = slices.stream()
                .sorted(Comparator.comparing(slice -> Objects.requireNonNullElse(slice.version(), 0)))
                .toList();
        boolean versions = StoredVariable.distinct(slices, Slice::version).size() == slices.size();
        return slices.size() == 1
                ? first
                : first.with(first.period(), () -> {
                    double[] values = ranked.get(0).values().read();
                    for (Slice other : ranked.subList(1, ranked.size())) {
                        double[] more = other.values().read();
                        if (!versions && !Arrays.equals(values, more)) {
                            throw new AnalabException(
                                    what(stored) + " has " + Text.count(slices.size(), "field")
                                            + " for one time, level and member.",
                                    "Cut out the one that you want, with ncks or grib_copy.");
                        }
                        Arrays.setAll(values, point -> Double.isNaN(values[point]) ? more[point] : values[point]);
                    }
                    return values;
                });
    }

    private AnalabException absent(StoredVariable stored, String option, Object wanted, List<?> all) {
        return new AnalabException(
                what(stored) + " has no " + option + " " + spelt(wanted) + ".",
                all.isEmpty() ? "It has no " + option + "s: remove " + option + ":." : "It has " + list(all) + ".");
    }

    String what(StoredVariable stored) {
        return Text.quote(stored.name()) + " in " + contents.source();
    }

    static String list(List<?> values) {
        if (!(values.get(0) instanceof FileTime)) {
            return Text.list(values);
        }
        List<String> times = values.stream()
                .map(FileTime.class::cast)
                .sorted()
                .map(FileTime::toString)
                .toList();
        return times.size() <= LISTED_TIMES
                ? String.join(", ", times)
                : String.join(", ", times.subList(0, 3)) + " ... " + times.get(times.size() - 1);
    }

    static String spelt(Object value) {
        return value instanceof FileTime ? Text.quote(value.toString()) : value.toString();
    }
}
