package org.analab.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.core.Text;

/** A grid's levels in height, depth, pressure or bare numbers, in the order given. A surface grid has none. */
public final class Levels {
    public static final Levels NONE = new Levels(List.of());
    /** In metres: pressure levels lie at the log-pressure height H ln(1000 hPa / p). */
    private static final double SCALE_HEIGHT = 7400;

    private final List<Quantity> values;
    private final boolean downward;
    private final double direction;
    private final Axis axis;

    public Levels(List<Quantity> values) {
        this(values, false);
    }

    /** Levels whose numbers grow downward: depths below the surface, or a model's levels counted from the top. */
    public static Levels depths(List<Quantity> values) {
        if (values.stream().anyMatch(value -> value.kind() == Quantity.Kind.PRESSURE)) {
            throw new AnalabException(
                    "The depths " + Text.list(values) + " are not all lengths.", "Write them like [0.m, 50.m].");
        }
        return new Levels(values, !values.isEmpty());
    }

    private Levels(List<Quantity> values, boolean downward) {
        this.values = List.copyOf(values);
        this.downward = downward;
        direction = values.size() > 1 && height(1) < height(0) ? -1 : 1;
        for (int k = 0; k < values.size(); k++) {
            if (values.get(k).kind() != kind() || kind() == Quantity.Kind.DURATION || !Double.isFinite(height(k))) {
                throw new AnalabException(
                        "The levels " + Text.list(values) + " are not all heights, or all pressures above zero.",
                        "Write them like [0.m, 1500.m] or [850.hPa, 500.hPa].");
            }
            if (k > 0 && direction * (height(k) - height(k - 1)) <= 0) {
                throw new AnalabException(
                        "The levels " + Text.list(values) + " are out of order.",
                        "List each once, from the bottom up or from the top down.");
            }
        }
        axis = values.isEmpty()
                ? Axis.POINT
                : Axis.of(IntStream.range(0, values.size())
                        .mapToDouble(k -> direction * height(k))
                        .toArray());
    }

    public List<Quantity> values() {
        return values;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public Quantity.Kind kind() {
        return values.isEmpty() ? Quantity.Kind.LENGTH : values.get(0).kind();
    }

    /** Whether the values are metres below the surface. */
    public boolean isDepth() {
        return downward && kind() == Quantity.Kind.LENGTH;
    }

    /** Whether they were made by {@link #depths}, of lengths or of bare numbers. */
    @Internal
    public boolean isDownward() {
        return downward;
    }

    /** Whether any value is below zero, so that heights reach under the surface, or depths above it. */
    @Internal
    public boolean hasNegative() {
        return values.stream().anyMatch(level -> level.value() < 0);
    }

    /** The height of level k, in which interpolation is linear and {@code verticalLength} is measured. */
    @Internal
    public double height(int k) {
        return values.isEmpty() ? 0 : heightOf(values.get(k).value());
    }

    /** The height of a level given in metres or hectopascals, as these levels are. A depth is a negative height. */
    @Internal
    public double heightOf(double level) {
        return kind() == Quantity.Kind.PRESSURE ? SCALE_HEIGHT * Math.log(1000 / level) : downward ? 0 - level : level;
    }

    /** The fractional index of a level, or NaN outside; always 0 on a surface grid. */
    @Internal
    public double indexOf(double level) {
        return values.isEmpty() ? 0 : axis.indexOf(direction * heightOf(level));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Levels levels && levels.values.equals(values) && levels.isDepth() == isDepth();
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return isEmpty()
                ? "no levels"
                : Text.count(values.size(), isDepth() ? "depth" : "level") + " from " + values.get(0) + " to "
                        + values.get(values.size() - 1);
    }
}
