package org.analab.plot.option;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.analab.core.Text;

/** Something to plot with options of its own, to serve as one panel of a figure or to be drawn {@code over:} another. */
public final class Chart {
    public final Object subject;
    final Map<String, Object> options;
    /** Whether the options are a kind of result's defaults, which give way to the user's. */
    public final boolean preset;

    private Chart(Object subject, Map<String, ?> options, boolean preset) {
        options.keySet().forEach(PlotOption::named);
        this.subject = subject;
        this.options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        this.preset = preset;
    }

    public static Chart of(Object subject, Map<String, ?> options) {
        return new Chart(subject, options, false);
    }

    public static Chart preset(Object subject, Map<String, ?> options) {
        return new Chart(subject, options, true);
    }

    public Options within(Options outer) {
        return preset ? outer.withPresets(options) : outer.overriddenBy(options);
    }

    @Override
    public String toString() {
        return "A chart" + (options.isEmpty() ? "" : " with " + Text.list(options.keySet())) + "; plot draws it.";
    }
}
