package org.analab.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.analab.core.Column;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * A column that keeps its text and finds its numbers on first use. Among numbers, a cell that is none stays text, so
 * that it is reported only if the column is used.
 */
final class ReadColumn implements Column {
    /** A column's cells: {@code plain} is a quick way to a number, and NaN where the text must decide. */
    record Source(int size, IntFunction<String> text, IntToDoubleFunction plain, char decimal) {
        static Source of(int size, IntFunction<String> text) {
            return new Source(size, text, row -> Double.NaN, '.');
        }
    }

    private record Parsed(double[] written, BitSet words, boolean numeric) {}

    private final Source source;
    private final String units;
    private final MissingMarks marks;
    private final boolean names;
    private final Lazy<Parsed> parsed = new Lazy<>(this::parse);
    private final Lazy<double[]> numbers;

    /** With {@code names}, the cells are text even if they look like numbers. */
    ReadColumn(Source source, String units, MissingMarks marks, boolean names) {
        this.source = source;
        this.units = units;
        this.marks = marks;
        this.names = names;
        this.numbers = new Lazy<>(() -> marks.blank(parsed.get().written));
    }

    /** Any column, such as a script's, read as a file's would be. */
    static ReadColumn of(Column column, MissingMarks marks) {
        if (column instanceof ReadColumn read) {
            return marks.isUsual() ? read : new ReadColumn(read.source, read.units, marks, read.names);
        }
        IntToDoubleFunction plain = row -> {
            Object cell = column.get(row);
            double number = cell instanceof Number || cell instanceof Quantity ? column.number(row) : Double.NaN;
            return Double.isFinite(number) ? number : Double.NaN;
        };
        Source source = new Source(column.size(), row -> textOf(column.get(row)), plain, '.');
        return new ReadColumn(source, unitsOf(column), marks, false);
    }

    /** These rows, as if the column had no others. */
    ReadColumn only(int[] rows) {
        Source chosen = new Source(
                rows.length, row -> text(rows[row]), row -> source.plain.applyAsDouble(rows[row]), source.decimal);
        return new ReadColumn(chosen, units, marks, names);
    }

    static String textOf(@Nullable Object cell) {
        if (cell instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString(number.longValue());
        }
        return cell == null ? "" : cell.toString().strip();
    }

    private static String unitsOf(Column column) {
        for (int row = 0; row < column.size(); row++) {
            if (column.get(row) instanceof Quantity quantity) {
                return switch (quantity.kind()) {
                    case LENGTH -> "m";
                    case PRESSURE -> "hPa";
                    case DURATION -> "s";
                    case BARE -> "";
                };
            } else if (column.get(row) != null) {
                break;
            }
        }
        return column.units();
    }

    private Parsed parse() {
        Monitor.checkCancelled();
        double[] written = new double[source.size];
        BitSet words = new BitSet();
        List<Integer> twoFaced = new ArrayList<>();
        char other = source.decimal == '.' ? ',' : '.';
        char decimal = source.decimal;
        int count = 0;
        for (int row = 0; row < written.length; row++) {
            written[row] = source.plain.applyAsDouble(row);
            if (Double.isNaN(written[row])) {
                String text = text(row);
                if (marks.isWord(text)) {
                    continue;
                }
                written[row] = NumberSpelling.parse(text, source.decimal);
                if (Double.isNaN(written[row])) {
                    words.set(row);
                    continue;
                }
                decimal = NumberSpelling.proves(text, other) ? other : decimal;
                if (text.indexOf(other) >= 0 && NumberSpelling.isTwoFaced(text)) {
                    twoFaced.add(row);
                }
            }
            count++;
        }
        // A column that was pasted in from elsewhere may have a decimal mark of its own.
        for (int row : twoFaced) {
            written[row] = NumberSpelling.parse(text(row), decimal);
        }
        return new Parsed(written, words, count >= words.cardinality());
    }

    String text(int row) {
        return source.text.apply(row);
    }

    /** The numbers as they stand, marks such as -999 among them. Not a copy. */
    double[] written() {
        return parsed.get().written;
    }

    /** Whether the cell is neither a number nor missing. */
    boolean isWord(int row) {
        return parsed.get().words.get(row);
    }

    boolean isNumeric() {
        return !names && parsed.get().numeric;
    }

    @Override
    public int size() {
        return source.size;
    }

    @Override
    public @Nullable Object get(int row) {
        if (!isNumeric() || isWord(row)) {
            String text = text(row);
            return marks.isName(text) ? null : text;
        }
        double number = numbers.get()[row];
        return Double.isNaN(number) ? null : number;
    }

    @Override
    public double number(int row) {
        double number = numbers.get()[row];
        if (Double.isNaN(number) && isWord(row)) {
            throw new NumberFormatException(Text.quote(text(row)));
        }
        return number;
    }

    @Override
    public String units() {
        return units;
    }
}
