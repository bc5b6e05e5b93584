package org.analab.plot.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.plot.axis.AxisScale;
import org.analab.plot.axis.Measure;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Overlay;
import org.analab.plot.panel.Panel;
import org.analab.plot.panel.Series;
import org.analab.plot.panel.Series.Style;
import org.analab.plot.view.View;

/** A panel of series on axes that fit them. */
public final class Graph {
    private static final double MARGIN = 0.04;

    private Graph() {}

    public static Panel of(String title, Measure x, Measure y, List<Series> own, Options options) {
        return of(title, x, y, own, Overlay.series(options), options);
    }

    static Panel of(String title, Measure x, Measure y, List<Series> own, List<Series> over, Options options) {
        List<Series> all = new ArrayList<>(own);
        all.addAll(over);
        Mapping warp = (atX, atY) ->
                new double[] {x.warp().applyAsDouble(atX), y.warp().applyAsDouble(atY)};
        AxisScale across = x.scale(span(x, all, options, "xrange"));
        AxisScale up = y.scale(span(y, all.stream().map(Series::transposed).toList(), options, "yrange"));
        return Panel.of(title, View.free(across, up, warp).labelled(options), null, all, null, options);
    }

    /** The extent of the series along their first axis. */
    private static Span span(Measure measure, List<Series> all, Options options, String option) {
        Optional<Span> given = options.span(option);
        if (given.isPresent()) {
            Span places = warped(measure, given.get().low(), given.get().high());
            if (places.isPoint()) {
                throw new AnalabException(
                        option + ": must lie above zero on a logarithmic axis.", "Raise its low end.");
            }
            return places;
        }
        Span span = Span.EMPTY;
        boolean fromZero = false;
        boolean marks = false;
        for (Series series : all) {
            span = span.union(warped(measure, series.x()))
                    .union(warped(measure, series.spreads().xLow()))
                    .union(warped(measure, series.spreads().xHigh()));
            fromZero |= series.style() == Style.SIDEWAYS_BARS;
            marks |= series.style().hasMarks();
        }
        Span zero = warped(measure, 0);
        if (!fromZero || zero.isEmpty() || span.isEmpty()) {
            return span.padded(fromZero ? 3 * MARGIN : marks ? 1.25 * MARGIN : MARGIN);
        }
        Span padded = span.union(zero).padded(MARGIN);
        return new Span(span.low() >= 0 ? 0 : padded.low(), span.high() < 0 ? 0 : padded.high());
    }

    private static Span warped(Measure measure, double... values) {
        return Span.of(Arrays.stream(values).map(measure.warp()).toArray());
    }
}
