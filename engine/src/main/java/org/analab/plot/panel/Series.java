package org.analab.plot.panel;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.analab.linear.Vectors;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Points that are drawn in one manner. NaN breaks a line.
 *
 * @param label empty to keep it out of the legend
 * @param spreads half the error bars, or half the width of bars, at each point
 */
public record Series(String label, double[] x, double[] y, Look look, Spreads spreads, Notes notes) {
    /** All but the last two are the user's to choose. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        BOTH,
        BARS,
        HISTOGRAM,
        OUTLINE,
        SIDEWAYS_BARS,
        AREA;

        public boolean hasMarks() {
            return this == POINTS || this == BOTH;
        }

        public boolean isBars() {
            return this == BARS || this == HISTOGRAM || this == SIDEWAYS_BARS;
        }
    }

    /** The colour and the mark are null until they are chosen. */
    public record Look(
            Style style, @Nullable Color colour, @Nullable Shape mark, int order) {}

    /** Each is empty, or holds the low and the high end for every point. */
    public record Spreads(double[] xLow, double[] xHigh, double[] yLow, double[] yHigh) {
        static final Spreads NONE = new Spreads(new double[0], new double[0], new double[0], new double[0]);
    }

    /** The values that colour the points and the texts beside them; each is empty if there are none. */
    public record Notes(double[] values, @Nullable ColourRequest shading, List<String> texts) {
        static final Notes NONE = new Notes(new double[0], null, List.of());
    }

    public static Series of(String label, double[] x, double[] y, Style style, @Nullable Color colour) {
        return new Series(label, x, y, new Look(style, colour, null, 0), Spreads.NONE, Notes.NONE);
    }

    public Style style() {
        return look.style;
    }

    public Color colour() {
        return Objects.requireNonNullElse(look.colour, Theme.BLACK);
    }

    public Series labelled(String newLabel) {
        return new Series(newLabel, x, y, look, spreads, notes);
    }

    public Series marked(Shape mark) {
        return new Series(label, x, y, new Look(look.style, look.colour, mark, look.order), spreads, notes);
    }

    public Series noted(Notes newNotes) {
        return new Series(label, x, y, look, spreads, newNotes);
    }

    public Series withYErrors(double[] errors) {
        double[] low = Vectors.addTo(y.clone(), -1, errors);
        double[] high = Vectors.addTo(y.clone(), 1, errors);
        return new Series(label, x, y, look, new Spreads(spreads.xLow, spreads.xHigh, low, high), notes);
    }

    /** As bars of this width, moved along by the offset. */
    public Series asBars(double width, double offset) {
        double[] middle = Arrays.stream(x).map(at -> at + offset).toArray();
        double[] low = Arrays.stream(middle).map(at -> at - width / 2).toArray();
        double[] high = Arrays.stream(middle).map(at -> at + width / 2).toArray();
        return new Series(label, middle, y, look, new Spreads(low, high, spreads.yLow, spreads.yHigh), notes);
    }

    public Series transposed() {
        Look turned = new Look(
                style() == Style.SIDEWAYS_BARS ? Style.BARS : style().isBars() ? Style.SIDEWAYS_BARS : style(),
                look.colour,
                look.mark,
                look.order);
        return new Series(
                label, y, x, turned, new Spreads(spreads.yLow, spreads.yHigh, spreads.xLow, spreads.xHigh), notes);
    }

    /** Gives each series that has no colour the next one. Over a map, the first is black. */
    static List<Series> dressed(List<Series> all, boolean overMap) {
        Set<Color> fixed = new HashSet<>();
        all.forEach(one -> fixed.add(one.look.colour));
        List<Color> free = new ArrayList<>(overMap ? Theme.OVER_MAPS : Theme.SERIES);
        free.removeIf(colour -> fixed.contains(colour) && fixed.size() < 6);
        List<Series> dressed = new ArrayList<>();
        int order = 0;
        for (Series one : all) {
            boolean own = one.look.colour != null;
            Look look = new Look(
                    one.style(),
                    own ? one.look.colour : free.get(order % free.size()),
                    one.look.mark,
                    own ? 0 : order++);
            dressed.add(new Series(one.label, one.x, one.y, look, one.spreads, one.notes));
        }
        return dressed;
    }

    /** In the coordinates of the axes. An error bar that passes zero on a logarithmic axis runs off the panel. */
    Series placedIn(View view) {
        Spreads placed = new Spreads(
                placed(view, spreads.xLow, y, 0, view.x().span().low()),
                placed(view, spreads.xHigh, y, 0, Double.NaN),
                placed(view, x, spreads.yLow, 1, view.y().span().low()),
                placed(view, x, spreads.yHigh, 1, Double.NaN));
        return new Series(
                label, placed(view, x, y, 0, Double.NaN), placed(view, x, y, 1, Double.NaN), look, placed, notes);
    }

    private static double[] placed(View view, double[] xs, double[] ys, int coordinate, double offAxis) {
        double[] placed = new double[Math.min(xs.length, ys.length)];
        for (int p = 0; p < placed.length; p++) {
            double at = view.place(xs[p], ys[p])[coordinate];
            placed[p] = Double.isFinite(at) ? at : Double.isFinite(xs[p] + ys[p]) ? offAxis : Double.NaN;
        }
        return placed;
    }

    /** Without the steps that would streak across a map because they pass round the back of the earth. */
    Series brokenAtSeam(View view) {
        View.Earth earth = view.earth();
        if (earth == null
                || earth.net() == View.Net.CURVED
                || earth.net() == View.Net.ROUND
                || style() == Style.POINTS) {
            return this;
        }
        int[] points = IntStream.range(0, x.length)
                .flatMap(p -> p > 0 && Math.abs(view.near(x[p]) - view.near(x[p - 1])) > 180
                        ? IntStream.of(p, p)
                        : IntStream.of(p))
                .toArray();
        Series broken = select(points);
        IntStream.range(1, points.length)
                .filter(k -> points[k] == points[k - 1])
                .forEach(k -> broken.y[k - 1] = Double.NaN);
        return broken;
    }

    /** These points only. */
    public Series select(int[] points) {
        UnaryOperator<double[]> some = all -> all.length == 0 ? all : Vectors.select(all, points);
        Spreads fewer = new Spreads(
                some.apply(spreads.xLow),
                some.apply(spreads.xHigh),
                some.apply(spreads.yLow),
                some.apply(spreads.yHigh));
        List<String> texts = notes.texts.isEmpty()
                ? notes.texts
                : Arrays.stream(points).mapToObj(notes.texts::get).toList();
        return new Series(
                label,
                some.apply(x),
                some.apply(y),
                look,
                fewer,
                new Notes(some.apply(notes.values), notes.shading, texts));
    }

    /** Where its bars start: at zero, or at the foot of an axis that has none. */
    public double base(View view) {
        boolean sideways = style() == Style.SIDEWAYS_BARS;
        return Math.max(
                view.fromWorld().apply(0, 0)[sideways ? 0 : 1],
                (sideways ? view.x() : view.y()).span().low());
    }
}
