package org.analab.grid;

import java.util.Arrays;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Text;

/** Ascending coordinates along one direction, evenly spaced or not, which may wrap round. */
public final class Axis {
    /** The axis of a direction that a grid does not have. */
    static final Axis POINT = of(0);
    /** In steps: a position this far beyond the edge is on it, since decimal coordinates round. */
    static final double EDGE = 1e-7;

    private final double[] values;
    private final double period;
    private final boolean even;

    private Axis(double[] values, double period) {
        this.values = values;
        this.period = period;
        boolean evenlySpaced = true;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || (i > 0 && values[i] <= values[i - 1])) {
                throw new AnalabException(
                        "A grid's coordinates must ascend, but one is " + Text.number(values[i]) + ".",
                        "Give the smaller end first, and a positive step.");
            }
            evenlySpaced &= Math.abs(values[i] - values[0] - i * step()) <= 1e-9 * step();
        }
        this.even = evenlySpaced && (period == 0 || Math.abs(period - size() * step()) <= 1e-9 * period);
    }

    public static Axis of(double... values) {
        return new Axis(values.clone(), 0);
    }

    public static Axis regular(double first, double step, int count) {
        double[] values = new double[count];
        // Rounding keeps 38.5 + 3 * 0.3 at the 39.4 that a user would look for.
        double fineness = Math.pow(10, 12 - Math.ceil(Math.log10(Math.abs(first) + Math.abs(step) * count)));
        for (int i = 0; i < count; i++) {
            double value = first + i * step;
            double rounded = Math.rint(value * fineness) / fineness;
            values[i] = Math.abs(rounded - value) * fineness < 1e-3 ? rounded : value;
        }
        return new Axis(values, 0);
    }

    /** This axis wrapped round, so that its first point comes again one period later. */
    public Axis periodic(double period) {
        return new Axis(values, period);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] values() {
        return values.clone();
    }

    public double first() {
        return values[0];
    }

    public double last() {
        return values[values.length - 1];
    }

    /** The mean spacing; 0 for a single point. */
    public double step() {
        return values.length < 2 ? 0 : (last() - first()) / (values.length - 1);
    }

    @Internal
    public boolean isEven() {
        return even;
    }

    /** 0 unless the axis wraps. */
    public double period() {
        return period;
    }

    public boolean wraps() {
        return period > 0;
    }

    /** The fractional index of a coordinate, or NaN outside. Between the last point and the first it exceeds n − 1. */
    @Internal
    public double indexOf(double coordinate) {
        int last = values.length - 1;
        double value = wraps() ? coordinate - period * Math.floor((coordinate - first()) / period) : coordinate;
        if (wraps() && value > last()) {
            return (last + (value - last()) / (first() + period - last())) % values.length;
        }
        double slack = last == 0 ? EDGE : EDGE * step();
        if (!(value >= first() - slack && value <= last() + slack)) {
            return Double.NaN;
        }
        if (value <= first() || value >= last()) {
            return value <= first() ? 0 : last;
        }
        int cell = even ? Math.min(last - 1, (int) ((value - first()) / step())) : search(value);
        double fraction = (value - values[cell]) / (values[cell + 1] - values[cell]);
        return cell + Math.max(0, Math.min(1, fraction));
    }

    private int search(double value) {
        int found = Arrays.binarySearch(values, value);
        return found >= 0 ? found : -found - 2;
    }

    /** The coordinate at a fractional index, continued in a straight line beyond the ends. */
    @Internal
    public double at(double index) {
        if (values.length == 1) {
            return values[0];
        }
        int cell = Math.max(0, Math.min(values.length - 2, (int) Math.floor(index)));
        return values[cell] + (index - cell) * (values[cell + 1] - values[cell]);
    }

    /** Axes are equal if they differ by no more than rounding. */
    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Axis axis) || axis.size() != size() || axis.wraps() != wraps()) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i] - axis.values[i]) > EDGE * step()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return values.length;
    }
}
