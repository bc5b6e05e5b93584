package org.analab.plot.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.plot.axis.Ticks.Tick;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.jfree.chart.axis.NumberAxis;

/**
 * One axis of a panel.
 *
 * @param gap the room that a labelled tick likes to have, in points
 */
public record AxisScale(String label, Span span, Ticks.Rule rule, double gap) {

    public AxisScale(String label, Span span, Ticks.Rule rule) {
        this(label, span, rule, 0);
    }

    public AxisScale labelled(String newLabel) {
        return new AxisScale(newLabel, span, rule, gap);
    }

    public AxisScale covering(Span more) {
        return new AxisScale(label, span.union(more), rule, gap);
    }

    /** The ticks of an axis of this length, with no label that touches another. */
    public List<Tick> ticks(double length, boolean horizontal) {
        double room = Math.max(2.5, length / (gap > 0 ? gap : horizontal ? 48 : 32));
        List<Tick> ticks = rule.within(span, room);
        for (int stride = 1; isEven(ticks); stride++) {
            List<Tick> thinned = thinned(ticks, stride);
            if (named(clear(thinned, length, horizontal)).size()
                    == named(thinned).size()) {
                return thinned;
            }
        }
        return clear(ticks, length, horizontal);
    }

    private boolean isEven(List<Tick> ticks) {
        return IntStream.range(2, ticks.size())
                .allMatch(i -> Math.abs(ticks.get(i).at()
                                - 2 * ticks.get(i - 1).at()
                                + ticks.get(i - 2).at())
                        < 1e-6 * span.length());
    }

    private static List<Tick> named(List<Tick> ticks) {
        return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
    }

    /** Keeps every so-many labels, counted from the one nearest zero. */
    private static List<Tick> thinned(List<Tick> ticks, int stride) {
        List<Tick> named = named(ticks);
        int origin = 0;
        for (int i = 0; i < named.size(); i++) {
            origin = Math.abs(named.get(i).at()) < Math.abs(named.get(origin).at()) ? i : origin;
        }
        List<Tick> thinned = new ArrayList<>();
        int count = 0;
        for (Tick tick : ticks) {
            boolean kept = !tick.label().isEmpty() && (count++ - origin) % stride == 0;
            thinned.add(kept ? tick : new Tick(tick.at(), ""));
        }
        return thinned;
    }

    /** Without each label that would touch the one before. */
    private List<Tick> clear(List<Tick> ticks, double length, boolean horizontal) {
        List<Tick> clear = new ArrayList<>();
        Tick previous = null;
        for (Tick tick : ticks) {
            boolean touches = previous != null
                    && length * Math.abs(tick.at() - previous.at()) / span.length()
                            < (horizontal ? (width(tick) + width(previous)) / 2 + 5 : Math.max(12, 0.42 * gap));
            clear.add(touches && !tick.label().isEmpty() ? new Tick(tick.at(), "") : tick);
            previous = touches || tick.label().isEmpty() ? previous : tick;
        }
        return clear;
    }

    private static double width(Tick tick) {
        return Theme.width(tick.label(), Theme.TEXT);
    }

    /** The room that the ticks and the label take beside an axis of this length. */
    public double depth(double length, boolean horizontal) {
        double widest = ticks(length, horizontal).stream()
                .mapToDouble(AxisScale::width)
                .max()
                .orElse(0);
        return TickedAxis.TICK + 5 + (horizontal ? 12 : widest) + (label.isEmpty() ? 0 : horizontal ? 18 : 21);
    }

    /** How far the last label of a horizontal axis reaches beyond its end. */
    public double overhang(double length) {
        return ticks(length, true).stream()
                .mapToDouble(tick -> width(tick) / 2 - length * (1 - span.fraction(tick.at())))
                .reduce(0, Math::max);
    }

    public NumberAxis axis(double length, boolean horizontal) {
        return new TickedAxis(Theme.fitted(label, Theme.LABEL, length + 40), span, ticks(length, horizontal));
    }
}
