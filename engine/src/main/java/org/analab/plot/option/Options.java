package org.analab.plot.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.plot.axis.Measure;
import org.analab.plot.drawing.Span;
import org.jspecify.annotations.Nullable;

/**
 * The options in force for one thing to be drawn: its own first, then the figure's, then the presets of its kind. It
 * notes which were read, so that one that had no effect is refused.
 */
public final class Options {
    private record Source(Map<String, ?> values, Set<String> unread, boolean preset) {}

    private final List<Source> sources;
    private final List<Source> everyGiven;
    private final Experiment experiment;

    private Options(List<Source> sources, List<Source> everyGiven, Experiment experiment) {
        this.experiment = experiment;
        this.sources = sources;
        this.everyGiven = everyGiven;
    }

    public static Options of(Map<String, ?> given, Experiment experiment) {
        return new Options(List.of(), new ArrayList<>(), experiment).overriddenBy(given);
    }

    /** What has been declared, for the things that cannot be drawn without it. */
    public Experiment experiment() {
        return experiment;
    }

    /** Whether the user gave it, as against a preset. */
    public boolean isGiven(String name) {
        return sources.stream().anyMatch(source -> !source.preset && source.values.get(name) != null);
    }

    /** With a user's options for one part of the figure. */
    Options overriddenBy(Map<String, ?> given) {
        given.keySet().forEach(PlotOption::named);
        Source source = new Source(given, new LinkedHashSet<>(given.keySet()), false);
        everyGiven.add(source);
        return inserted(0, source);
    }

    public Options withPresets(Map<String, ?> presets) {
        return inserted(sources.size(), new Source(presets, new HashSet<>(), true));
    }

    /** For an overlay, to which the options of what lies beneath do not apply. */
    public Options cleared() {
        return new Options(List.of(), everyGiven, experiment);
    }

    /** Without an option that has been dealt with. */
    public Options without(String name) {
        List<Source> rest = new ArrayList<>();
        for (Source source : sources) {
            Map<String, ?> values = new HashMap<>(source.values);
            values.remove(name);
            rest.add(new Source(values, source.unread, source.preset));
        }
        return new Options(rest, everyGiven, experiment);
    }

    private Options inserted(int index, Source source) {
        List<Source> more = new ArrayList<>(sources);
        more.add(index, source);
        return new Options(more, everyGiven, experiment);
    }

    public Optional<Object> get(String name) {
        for (Source source : sources) {
            if (source.values.containsKey(name)) {
                source.unread.remove(name);
                return Optional.ofNullable(source.values.get(name));
            }
        }
        return Optional.empty();
    }

    /** Its values for the part, for the figure and from the presets, for an option whose values add up. */
    public List<Object> every(String name) {
        sources.forEach(source -> source.unread.remove(name));
        return sources.stream()
                .<Object>map(source -> source.values.get(name))
                .filter(Objects::nonNull)
                .toList();
    }

    public Optional<String> text(String name) {
        return get(name).map(value -> {
            if (value instanceof Collection<?> || value instanceof Map<?, ?> || value instanceof Boolean) {
                throw wrong(name, value);
            }
            return value.toString();
        });
    }

    public Optional<String> choice(String name, Collection<String> choices) {
        return get(name).map(value -> chosen(name, value.toString(), choices));
    }

    public static String chosen(String name, String value, Collection<String> choices) {
        if (!choices.contains(value)) {
            throw new AnalabException(name + ": cannot be " + Text.quote(value) + ".", Spelling.advice(value, choices));
        }
        return value;
    }

    public boolean flag(String name, boolean fallback) {
        Object value = get(name).orElse(fallback);
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw wrong(name, value);
    }

    /** One value or several; none if it is not given. */
    public List<?> list(String name) {
        Object value = get(name).orElse(List.of());
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        return value instanceof Collection<?> items ? new ArrayList<>(items) : List.of(value);
    }

    public List<String> names(String name) {
        return list(name).stream().map(String::valueOf).toList();
    }

    /** Finite numbers, with quantities in their base units and times in seconds. */
    public double[] numbers(String name) {
        List<?> items = list(name);
        double[] numbers = items.stream().mapToDouble(Measure::number).toArray();
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw wrong(name, items.size() == 1 ? items.get(0) : items);
        }
        return numbers;
    }

    public Optional<Span> span(String name) {
        return get(name).map(given -> {
            double[] ends = numbers(name);
            if (ends.length != 2 || ends[0] >= ends[1]) {
                throw wrong(name, given);
            }
            return new Span(ends[0], ends[1]);
        });
    }

    public int count(String name, int fallback) {
        double[] given = numbers(name);
        if (given.length > 1 || (given.length == 1 && (given[0] < 1 || given[0] != Math.rint(given[0])))) {
            throw wrong(name, get(name).orElseThrow());
        }
        return given.length == 0 ? fallback : (int) given[0];
    }

    public static AnalabException wrong(String name, @Nullable Object value) {
        PlotOption option = PlotOption.named(name);
        return new AnalabException(
                name + ": cannot be " + Text.quote(String.valueOf(value)) + ".",
                "It takes " + option.meaning() + ", as in " + name + ": " + option.example() + ".");
    }

    public void requireAllRead() {
        for (Source source : everyGiven) {
            for (String name : source.unread) {
                if (source.values.get(name) != null) {
                    throw new AnalabException(
                            name + ": has no effect on this plot. It is for "
                                    + PlotOption.named(name).scope() + ".",
                            "Remove it.");
                }
            }
        }
    }
}
