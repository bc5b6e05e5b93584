package org.analab.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.plot.axis.Measure;
import org.analab.plot.chart.TablePanels;
import org.analab.plot.field.MatrixPanel;
import org.analab.plot.field.Scene;
import org.analab.plot.field.ScenePanels;
import org.analab.plot.option.Chart;
import org.analab.plot.option.Options;
import org.analab.plot.option.TableShapes;
import org.analab.plot.panel.Panel;
import org.analab.plot.result.ResultPlots;
import org.jspecify.annotations.Nullable;

/** Turns whatever is plotted into panels. */
final class PanelChoice {
    private PanelChoice() {}

    /** Whether it is a list of things or a map from titles to them. */
    static boolean isSeveral(Object subject) {
        return subject instanceof Map
                || (subject instanceof Collection<?> items
                        && TableShapes.of(items).isEmpty());
    }

    static List<Panel> panels(@Nullable Object subject, Options options) {
        if (subject == null) {
            throw new AnalabException(
                    "There is nothing to plot: the value is null.", "Give a result, a field or a table.");
        }
        if (subject instanceof Chart chart) {
            boolean settled = chart.preset && chart.subject instanceof Table;
            return settled
                    ? TablePanels.of((Table) chart.subject, Overlays.resolved(chart.within(options)))
                    : panels(chart.subject, chart.within(options));
        }
        if (subject instanceof Scene scene) {
            return ScenePanels.of(scene, Overlays.resolved(options));
        }
        if (subject instanceof MatrixPanel matrix) {
            return List.of(matrix.panel(Overlays.resolved(options)));
        }
        Optional<Object> simpler = ResultPlots.simplify(subject, options);
        if (simpler.isPresent()) {
            return panels(simpler.get(), options);
        }
        Optional<Table> table = TableShapes.of(subject);
        return table.isPresent() ? TablePanels.of(table.get(), Overlays.resolved(options)) : several(subject, options);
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
                    : "A" + Spelling.kind(subject.getClass()).substring(1);
            throw new AnalabException(
                    what + " cannot be plotted.",
                    subject instanceof Figure
                            ? "Combine chart(...) values instead of finished figures."
                            : Spelling.parts(subject.getClass())
                                    .orElse(
                                            "Give a result, a field, a table, or a list of them, and then the file's name."));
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
}
