package org.analab.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.plot.axis.Measure;
import org.analab.plot.chart.TableSeries;
import org.analab.plot.field.FieldOverlay;
import org.analab.plot.field.LinePanels;
import org.analab.plot.field.Scene;
import org.analab.plot.option.Chart;
import org.analab.plot.option.Options;
import org.analab.plot.option.TableShapes;
import org.analab.plot.panel.Overlay;
import org.analab.plot.result.ResultPlots;
import org.jspecify.annotations.Nullable;

/** Turns whatever {@code over:} names into things that a panel can draw. */
final class Overlays {
    private Overlays() {}

    /** The options with each value of {@code over:} made an {@link Overlay}. */
    static Options resolved(Options options) {
        List<Overlay> overlays = new ArrayList<>();
        options.every("over").forEach(given -> add(given, options.cleared(), overlays));
        return overlays.isEmpty()
                ? options.without("over")
                : options.without("over").withPresets(Map.of("over", overlays));
    }

    private static void add(@Nullable Object subject, Options options, List<Overlay> into) {
        Optional<Object> simpler = subject == null || !ResultPlots.knows(subject)
                ? Optional.empty()
                : ResultPlots.simplify(subject, options);
        Optional<Table> table = TableShapes.of(subject);
        if (subject instanceof Chart chart && chart.preset && chart.subject instanceof Table own) {
            Options within = chart.within(options);
            into.add(names -> TableSeries.overlay(own, within, names));
        } else if (subject instanceof Chart chart) {
            add(chart.subject, chart.within(options), into);
        } else if (subject instanceof Scene scene && scene.isLine()) {
            into.add(names -> List.of(LinePanels.overlay(scene, options)));
        } else if (subject instanceof Scene scene) {
            into.add(new FieldOverlay(scene, options));
        } else if (simpler.isPresent()) {
            add(simpler.get(), options, into);
        } else if (table.isPresent()) {
            into.add(names -> TableSeries.overlay(table.get(), options, names));
        } else if (subject instanceof Map<?, ?> named) {
            named.forEach((name, thing) -> add(thing, options.withPresets(Map.of("label", Measure.text(name))), into));
        } else if (subject instanceof Collection<?> things) {
            things.forEach(thing -> add(thing, options, into));
        } else {
            throw new AnalabException(
                    "over: takes tables, fields, results and charts of them.",
                    "Plot anything else as a panel of its own: plot([a, b]).");
        }
    }
}
