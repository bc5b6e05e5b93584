package org.analab.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/** Turns whatever is plotted into panels. */
final class Subjects {
    private Subjects() {}

    /** Whether it is a list of things or a map from titles to them. */
    static boolean isSeveral(Object subject) {
        return subject instanceof Map
                || (subject instanceof Collection<?> items && Tables.of(items).isEmpty());
    }

    static List<Panel> panels(@Nullable Object subject, Options options) {
        if (subject == null) {
            throw new AnalabException(
                    "There is nothing to plot: the value is null.", "Give a result, a field or a table.");
        }
        if (subject instanceof Chart chart) {
            boolean settled = chart.preset && chart.subject instanceof Table;
            return settled
                    ? TablePanels.of((Table) chart.subject, chart.within(options))
                    : panels(chart.subject, chart.within(options));
        }
        if (subject instanceof Scene scene) {
            return ScenePanels.of(scene, options);
        }
        Optional<Object> simpler = Adapters.simplify(subject, options);
        if (simpler.isPresent()) {
            return panels(simpler.get(), options);
        }
        Optional<Table> table = Tables.of(subject);
        return table.isPresent() ? TablePanels.of(table.get(), options) : several(subject, options);
    }

    private static List<Panel> several(Object subject, Options options) {
        List<Panel> panels = new ArrayList<>();
        if (subject instanceof Map<?, ?> titled) {
            titled.forEach((title, thing) -> panels.addAll(titled(title, panels(thing, options))));
        } else if (subject instanceof Collection<?> things) {
            things.forEach(thing -> panels.addAll(panels(thing, options)));
        } else {
            String what = subject instanceof CharSequence
                    ? "The text " + Text.quote(subject.toString())
                    : "A " + subject.getClass().getSimpleName();
            throw new AnalabException(
                    what + " cannot be plotted.",
                    subject instanceof Figure
                            ? "Combine chart(...) values instead of finished figures."
                            : "Give a result, a field, a table, or a list of them, and then the file's name.");
        }
        if (panels.isEmpty()) {
            throw new AnalabException(
                    "There is nothing to plot: the list is empty.", "Give at least one result, field or row.");
        }
        return panels;
    }

    private static List<Panel> titled(@Nullable Object key, List<Panel> panels) {
        String title = Measure.text(key);
        return panels.stream()
                .map(panel -> panel.titled(
                        panels.size() == 1 || panel.title().isEmpty() ? title : title + ": " + panel.title()))
                .toList();
    }

    /** The series that {@code over:} asks for. */
    static List<Series> overlays(Options options) {
        return overlays(options, List.of());
    }

    /** Over a chart that has these names along x. */
    static List<Series> overlays(Options options, List<String> names) {
        List<Series> series = new ArrayList<>();
        options.every("over").forEach(given -> overlay(given, options.cleared(), names, series));
        return series;
    }

    private static void overlay(@Nullable Object subject, Options options, List<String> names, List<Series> into) {
        Optional<Object> simpler =
                subject == null || !Adapters.knows(subject) ? Optional.empty() : Adapters.simplify(subject, options);
        Optional<Table> table = Tables.of(subject);
        if (subject instanceof Chart chart && chart.preset && chart.subject instanceof Table own) {
            into.addAll(TableSeries.overlay(own, chart.within(options), names));
        } else if (subject instanceof Chart chart) {
            overlay(chart.subject, chart.within(options), names, into);
        } else if (subject instanceof Scene scene && scene.isLine()) {
            into.add(LinePanels.overlay(scene, options));
        } else if (simpler.isPresent()) {
            overlay(simpler.get(), options, names, into);
        } else if (table.isPresent()) {
            into.addAll(TableSeries.overlay(table.get(), options, names));
        } else if (subject instanceof Map<?, ?> named) {
            named.forEach((name, thing) ->
                    overlay(thing, options.withPresets(Map.of("label", Measure.text(name))), names, into));
        } else if (subject instanceof Collection<?> things) {
            things.forEach(thing -> overlay(thing, options, names, into));
        } else {
            throw new AnalabException(
                    "over: takes tables, charts of them and one-dimensional fields.",
                    "Plot anything else as a panel of its own: plot([a, b]).");
        }
    }
}
