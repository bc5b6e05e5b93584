package org.analab.grid;

import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.core.Units;
import org.jspecify.annotations.Nullable;

/** One variable's values on a grid. It never changes. NaN marks a masked point, which statistics leave out. */
public final class Field {
    /** What the values are, which decides how they convert and how they are coloured. */
    public enum Role {
        VALUE,
        /** An increment or difference, about zero. */
        DIFFERENCE,
        /** A standard deviation. */
        ERROR
    }

    private final Grid grid;
    private final double[] data;
    private final String name;
    private final String units;
    private final Role role;
    private final @Nullable Instant time;

    private Field(Grid grid, double[] data, String name, String units, Role role, @Nullable Instant time) {
        if (data.length != grid.size()) {
            throw new AnalabException(
                    "The grid has " + Text.count(grid.size(), "point") + ", but the field has "
                            + Text.count(data.length, "value") + ".",
                    "Give one value for each point.");
        }
        this.grid = grid;
        this.data = data;
        this.name = name;
        this.units = units;
        this.role = role;
        this.time = time;
    }

    /** The values are in the grid's order, and the units empty if unknown. */
    public static Field of(Grid grid, double[] values, String name, String units) {
        return wrapping(grid, values.clone(), name, units);
    }

    /** As {@link #of}, but takes over the array. */
    @Internal
    public static Field wrapping(Grid grid, double[] values, String name, String units) {
        return new Field(grid, values, name, Units.canonical(units), Role.VALUE, null);
    }

    public Field named(String newName) {
        return new Field(grid, data, newName, units, role, time);
    }

    public Field withRole(Role newRole) {
        return new Field(grid, data, name, units, newRole, time);
    }

    public Field withTime(@Nullable Instant newTime) {
        return new Field(grid, data, name, units, role, newTime);
    }

    /** The same numbers, declared to be in these units. */
    public Field withUnits(String newUnits) {
        return new Field(grid, data, name, Units.canonical(newUnits), role, time);
    }

    public Field withValues(double[] values) {
        return holding(values.clone());
    }

    /** As {@link #withValues}, but takes over the array. */
    @Internal
    public Field holding(double[] values) {
        return new Field(grid, values, name, units, role, time);
    }

    /** The field converted to other units. */
    public Field inUnits(String newUnits) {
        Units.Conversion conversion = Units.conversion(units, newUnits, Text.quote(name));
        Field converted = conversion.equals(Units.Conversion.NONE)
                ? this
                : map(value -> role == Role.VALUE ? conversion.apply(value) : conversion.scale() * value);
        return newUnits.isEmpty() ? converted : converted.withUnits(newUnits);
    }

    /** The field interpolated to another grid, masked where that reaches beyond it. */
    public Field on(Grid other) {
        if (grid.hasPointsOf(other)) {
            return new Field(other, data, name, units, role, time);
        }
        boolean sameLevels = grid.levels().isEmpty()
                || (!other.levels().isEmpty()
                        && grid.levels().kind() == other.levels().kind());
        if (!sameLevels || (grid.isGeographic() ? !other.isGeographic() : grid.kind() != other.kind())) {
            throw new AnalabException(
                    Text.quote(name) + " (" + grid + ") cannot be interpolated to the grid (" + other + ").",
                    "Use a grid with the same kind of coordinates, or choose one level with level:.");
        }
        return new Field(other, Interpolation.regrid(grid, data, other), name, units, role, time);
    }

    /** As {@link #on}, but where this surface field is finer, each point takes the mean over its own cell. */
    @Internal
    public Field averagedOn(Grid other) {
        Field interpolated = on(other);
        return grid.hasPointsOf(other) ? interpolated : interpolated.holding(CellMeans.of(this, interpolated));
    }

    /** One level, interpolated if it lies between the grid's own. */
    public Field level(Quantity level) {
        if (grid.levels().isEmpty()
                || level.kind() != grid.levels().kind()
                || Double.isNaN(grid.levels().indexOf(level.value()))) {
            throw new AnalabException(
                    Text.quote(name) + " has " + grid.levels() + ", and " + level + " is not among them.",
                    "Choose a level in that range, in the same unit.");
        }
        double k = grid.levels().indexOf(level.value());
        double[] layer = new double[grid.cells()];
        Arrays.setAll(layer, c -> Interpolation.value(grid, data, c, new Location(0, 0, k)));
        return new Field(grid.withLevels(Levels.NONE), layer, name, units, role, time);
    }

    public Grid getGrid() {
        return grid;
    }

    public String getName() {
        return name;
    }

    public String getUnits() {
        return units;
    }

    public Role getRole() {
        return role;
    }

    /** The time at which it is valid, if known. */
    public Optional<Instant> validTime() {
        return Optional.ofNullable(time);
    }

    /** A copy of the values: x or longitude runs fastest, then y or latitude, then the levels. */
    public double[] getValues() {
        return data.clone();
    }

    /** The value at an index into {@link #getValues}. */
    public double getAt(int index) {
        return data[index];
    }

    /** The value at a position such as {@code lat: 41, lon: -74}, interpolated. */
    public double at(Map<String, ?> position) {
        return at(Coordinates.inside(grid, Coordinates.position(grid, position)));
    }

    @Internal
    public double at(Location location) {
        return Interpolation.value(grid, data, 0, location);
    }

    public double getMin() {
        return statistic(DoubleSummaryStatistics::getMin);
    }

    public double getMax() {
        return statistic(DoubleSummaryStatistics::getMax);
    }

    public double getMean() {
        return statistic(DoubleSummaryStatistics::getAverage);
    }

    private double statistic(ToDoubleFunction<DoubleSummaryStatistics> which) {
        DoubleSummaryStatistics all = statistics();
        return all.getCount() == 0 ? Double.NaN : which.applyAsDouble(all);
    }

    /** The root mean square. */
    public double getRms() {
        return Math.sqrt(present().map(value -> value * value).average().orElse(Double.NaN));
    }

    /** The largest absolute value. */
    public double getMaxAbs() {
        return present().map(Math::abs).max().orElse(Double.NaN);
    }

    /** Count, sum and extremes of the points that are not masked, in one pass. */
    @Internal
    public DoubleSummaryStatistics statistics() {
        long count = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (double value : data) {
            if (!Double.isNaN(value)) {
                count++;
                sum += value;
                min = value < min ? value : min;
                max = value > max ? value : max;
            }
        }
        // Infinities of both signs have no sum, which the constructor refuses.
        return Double.isNaN(sum) ? present().summaryStatistics() : new DoubleSummaryStatistics(count, min, max, sum);
    }

    private DoubleStream present() {
        return Arrays.stream(data).filter(value -> !Double.isNaN(value));
    }

    /** The function of every value; masked points stay masked. */
    public Field map(DoubleUnaryOperator function) {
        double[] mapped = new double[data.length];
        Arrays.setAll(mapped, i -> Double.isNaN(data[i]) ? Double.NaN : function.applyAsDouble(data[i]));
        return holding(mapped);
    }

    public Field plus(Field other) {
        return combine(other, Double::sum).withRole(other.role == Role.VALUE ? Role.VALUE : role);
    }

    public Field minus(Field other) {
        boolean stillValue = role == Role.VALUE && other.role != Role.VALUE;
        return combine(other, (a, b) -> a - b).withRole(stillValue ? Role.VALUE : Role.DIFFERENCE);
    }

    public Field plus(Number shift) {
        return map(value -> value + shift.doubleValue());
    }

    public Field minus(Number shift) {
        return plus(-shift.doubleValue());
    }

    public Field multiply(Number factor) {
        return map(value -> value * factor.doubleValue());
    }

    public Field div(Number divisor) {
        return map(value -> value / divisor.doubleValue());
    }

    public Field negative() {
        return multiply(-1);
    }

    void requireGridOf(Field other) {
        if (!grid.hasPointsOf(other.grid)) {
            throw new AnalabException(
                    "The two fields are on different grids (" + grid + "; and " + other.grid + ").",
                    "Interpolate one first: a.field - b.field.on(a.field.grid).");
        }
    }

    private Field combine(Field other, DoubleBinaryOperator operation) {
        requireGridOf(other);
        double[] theirs = other.inUnits(units).data;
        double[] result = new double[data.length];
        Arrays.setAll(result, i -> operation.applyAsDouble(data[i], theirs[i]));
        return holding(result);
    }

    @Override
    public String toString() {
        DoubleSummaryStatistics all = statistics();
        long masked = data.length - all.getCount();
        String range = all.getCount() == 0
                ? "no values"
                : "min " + Text.number(all.getMin(), 5) + ", mean " + Text.number(all.getAverage(), 5) + ", max "
                        + Text.number(all.getMax(), 5);
        return Text.safe(name + (units.isEmpty() ? "" : " (" + Units.display(units) + ")")) + ": " + range
                + (masked > 0 ? ", " + Text.count(masked, "masked point") : "") + "\n  on " + grid;
    }
}
