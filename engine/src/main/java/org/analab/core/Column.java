package org.analab.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One column of a {@link Table}. It never changes. */
public interface Column {
    int size();

    /** A number, text, instant or quantity; null where it is missing. */
    @Nullable
    Object get(int row);

    /**
     * The cell as a number, in a quantity's base unit; NaN where it is missing.
     *
     * @throws NumberFormatException if the cell holds something else
     */
    default double number(int row) {
        Object cell = get(row);
        if (cell == null) {
            return Double.NaN;
        }
        if (cell instanceof Quantity quantity) {
            return quantity.value();
        }
        if (cell instanceof Number number) {
            return number.doubleValue();
        }
        throw new NumberFormatException(cell.toString());
    }

    /** Empty if unknown. */
    default String units() {
        return "";
    }

    /** The heading whose last letter alone gave the units, such as TA_F; empty if they are surer than that. */
    @Internal
    default String unitsGuessedFrom() {
        return "";
    }

    /** Takes over the array, in which NaN is missing. */
    @Internal
    static Column of(double[] numbers, String units) {
        return of(numbers, units, "");
    }

    /** The same, with its {@link #unitsGuessedFrom}. */
    @Internal
    static Column of(double[] numbers, String units, String heading) {
        return new Column() {
            @Override
            public String unitsGuessedFrom() {
                return heading;
            }

            @Override
            public int size() {
                return numbers.length;
            }

            @Override
            public @Nullable Object get(int row) {
                return Double.isNaN(numbers[row]) ? null : numbers[row];
            }

            @Override
            public double number(int row) {
                return numbers[row];
            }

            @Override
            public String units() {
                return units;
            }
        };
    }

    /** Takes over the list, which may compute its cells on demand. */
    @Internal
    static Column of(List<?> cells) {
        return new Column() {
            @Override
            public int size() {
                return cells.size();
            }

            @Override
            public @Nullable Object get(int row) {
                return cells.get(row);
            }
        };
    }

    /** Takes over the array, with its {@link #unitsGuessedFrom}. */
    @Internal
    static Column ofCells(@Nullable Object[] cells, String units, String heading) {
        return stored(cells.length, units, heading, row -> cells[row]);
    }

    /** Cells that are kept elsewhere, with their {@link #unitsGuessedFrom}. */
    @Internal
    static Column stored(int size, String units, String heading, IntFunction<@Nullable Object> cell) {
        return new Column() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public @Nullable Object get(int row) {
                return cell.apply(row);
            }

            @Override
            public String units() {
                return units;
            }

            @Override
            public String unitsGuessedFrom() {
                return heading;
            }
        };
    }

    /** Cells that are worked out each time they are asked for. */
    @Internal
    static Column computed(int size, IntFunction<@Nullable Object> cell) {
        return computed(size, "", cell);
    }

    /** The same, in these units. */
    @Internal
    static Column computed(int size, String units, IntFunction<@Nullable Object> cell) {
        return new Column() {
            @Override
            public String units() {
                return units;
            }

            @Override
            public int size() {
                return size;
            }

            @Override
            public @Nullable Object get(int row) {
                return cell.apply(row);
            }

            @Override
            public Column settled() {
                @Nullable Object[] cells = new Object[size];
                Arrays.setAll(cells, cell);
                return ofCells(cells, units, "");
            }
        };
    }

    /** The same cells, with no tie to whatever they were computed from. */
    @Internal
    default Column settled() {
        return this;
    }

    /** A view of these rows, in this order. */
    @Internal
    default Column select(int[] rows) {
        Column whole = this;
        return new Column() {
            @Override
            public int size() {
                return rows.length;
            }

            @Override
            public @Nullable Object get(int row) {
                return whole.get(rows[row]);
            }

            @Override
            public double number(int row) {
                return whole.number(rows[row]);
            }

            @Override
            public String units() {
                return whole.units();
            }

            @Override
            public String unitsGuessedFrom() {
                return whole.unitsGuessedFrom();
            }
        };
    }
}
