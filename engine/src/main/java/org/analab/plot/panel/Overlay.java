package org.analab.plot.panel;

import java.util.List;
import java.util.Optional;
import org.analab.plot.map.ContourLines;
import org.analab.plot.option.Options;
import org.analab.plot.view.View;

/** Something that {@code over:} draws on top of a panel. */
public interface Overlay {
    /** Its lines and points, over an x axis with these names, or with none if it holds numbers. */
    List<Series> series(List<String> names);

    /**
     * Its contours, if it is a field that has any.
     *
     * @param order how many fields lie over the panel already
     * @param panel the options of the panel beneath
     */
    default Optional<ContourLines> contours(View view, int order, Options panel) {
        return Optional.empty();
    }

    /** Those that the figure has put in the place of the values of {@code over:}. */
    static List<Overlay> in(Options options) {
        return options.list("over").stream().map(Overlay.class::cast).toList();
    }

    static List<Series> series(Options options) {
        return series(options, List.of());
    }

    static List<Series> series(Options options, List<String> names) {
        return in(options).stream()
                .flatMap(overlay -> overlay.series(names).stream())
                .toList();
    }
}
