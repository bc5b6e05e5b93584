package org.analab.plot.colour;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Text;
import org.analab.plot.axis.AxisScale;
import org.analab.plot.axis.Ticks;
import org.analab.plot.axis.Ticks.Tick;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;

/** Bands of colour between levels. Band 0 lies below the first level, and the last band above the last. */
public final class ColourScale {
    /** For a map on which nothing is coloured by value. */
    public static final ColourScale UNUSED =
            new ColourScale("", new double[] {0, 1}, Span.EMPTY, Palette.named("grey"), false, false);

    private final String label;
    private final double[] levels;
    private final Span values;
    private final Palette palette;
    private final boolean aboutZero;
    private final boolean fixed;
    private final boolean below;
    private final boolean above;
    private final Color[] colours;

    /** On a fixed scale no band changes its colour when values pass an end, so that pictures can be compared. */
    ColourScale(String label, double[] levels, Span values, Palette palette, boolean aboutZero, boolean fixed) {
        this.label = label;
        this.levels = levels;
        this.values = values;
        this.palette = palette;
        this.aboutZero = aboutZero;
        this.fixed = fixed;
        Span covered = Span.of(levels);
        below = values.low() < covered.low() && !covered.contains(values.low());
        above = values.high() > covered.high() && !covered.contains(values.high());
        int first = below && !fixed ? 0 : 1;
        int last = levels.length - (above && !fixed ? 0 : 1);
        colours = new Color[levels.length + 1];
        for (int band = 0; band < colours.length; band++) {
            int used = Math.max(first, Math.min(last, band));
            double even = first == last ? 0.5 : (used - first) / (double) (last - first);
            colours[band] = palette.at(aboutZero ? fromZero(used, first, last) : even);
            if (band == 0 ? below && fixed : band == levels.length && above && fixed) {
                colours[band] = colours[band].darker();
            }
        }
    }

    /** The same colours under another name. */
    public ColourScale labelled(String newLabel) {
        return new ColourScale(newLabel, levels, values, palette, aboutZero, fixed);
    }

    /** The same bands in the colours of a terminal that has 256. */
    public ColourScale indexed() {
        return new ColourScale(label, levels, values, palette.indexed(), aboutZero, fixed);
    }

    /** The bands that touch zero take the middle of the palette, and those as far from it are as strong. */
    private double fromZero(int band, int first, int last) {
        int negative = (int) Arrays.stream(levels).filter(level -> level < 0).count();
        int positive = (int) Arrays.stream(levels).filter(level -> level <= 0).count();
        int steps = band > positive ? band - positive : Math.min(0, band - negative);
        return 0.5 + 0.5 * steps / Math.max(1, Math.max(last - positive, negative - first));
    }

    public double[] levels() {
        return levels.clone();
    }

    /** About zero, the line at zero would only trace noise through the regions that did not change. */
    public boolean hasIsoline(double level) {
        return !(aboutZero && level == 0);
    }

    public int band(double value) {
        int found = Arrays.binarySearch(levels, value + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public Color ofBand(int band) {
        return colours[band];
    }

    public Color of(double value) {
        return Double.isNaN(value) ? Theme.MASK : colours[band(value)];
    }

    /** The bar's axis, on which every band is as long as another. */
    public AxisScale scale() {
        List<Tick> ticks = new ArrayList<>();
        if (levels.length == 2 && values.isPoint() && Span.of(levels).contains(values.low())) {
            ticks.add(new Tick(0.5, Text.number(values.low()).replace('-', '−')));
            return new AxisScale(label, new Span(0, 1), Ticks.fixed(ticks));
        }
        // Labels are thinned from position zero, so that goes to the roundest level.
        int origin = roundest();
        for (int i = 0; i < levels.length; i++) {
            ticks.add(new Tick(i - origin, label(levels[i])));
        }
        return new AxisScale(label, new Span(-origin, levels.length - 1 - origin), Ticks.fixed(ticks), 40);
    }

    private int roundest() {
        int best = 0;
        for (int i = 0; i < levels.length; i++) {
            best = decimals(levels[i]) < decimals(levels[best]) ? i : best;
        }
        return best;
    }

    private static int decimals(double level) {
        return level == 0
                ? Integer.MIN_VALUE
                : BigDecimal.valueOf(level).stripTrailingZeros().scale();
    }

    /** Whether some values lie below the first level. */
    boolean isOpenBelow() {
        return below;
    }

    boolean isOpenAbove() {
        return above;
    }

    /** The mean width of a band. */
    public double step() {
        return Span.of(levels).length() / (levels.length - 1);
    }

    /** The last digit worth writing for a value on this scale: tenths where it spans from 1.5 to 150. */
    public double resolution() {
        double length = Span.of(levels).length();
        return length >= 1.5 && length < 150 ? 0.1 : Math.pow(10, Math.floor(Math.log10(length / 15)));
    }

    /** A level as it is written on the bar and along its isoline. */
    public String label(double level) {
        double step = step();
        if (step < 1e-4 && Span.of(levels).reach() < 1e-2) {
            return Ticks.scientific(level);
        }
        boolean round = Math.abs(Ticks.roundStep(step) / step - 1) < 1e-6
                && Arrays.equals(levels, Ticks.multiples(Span.of(levels), Ticks.roundStep(step)));
        return round ? Ticks.label(level, Ticks.roundStep(step)) : Ticks.label(rounded(level));
    }

    /** A computed level, such as a third, keeps the digits down to a hundredth of the narrowest band. */
    private double rounded(double level) {
        double narrowest = IntStream.range(1, levels.length)
                .mapToDouble(i -> levels[i] - levels[i - 1])
                .min()
                .orElse(0);
        if (!(narrowest > 0)) {
            return level;
        }
        int decimals = Math.max(0, 2 - (int) Math.floor(Math.log10(narrowest)));
        return BigDecimal.valueOf(level)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
