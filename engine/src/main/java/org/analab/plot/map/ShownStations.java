package org.analab.plot.map;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.analab.core.Table;
import org.analab.linear.Vectors;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Marks;
import org.analab.plot.drawing.Theme;
import org.analab.plot.option.Options;
import org.analab.plot.option.TableShapes;
import org.analab.plot.view.View;
import org.jfree.chart.LegendItem;

/**
 * The observations to be shown with a field.
 *
 * @param table with the coordinates of the grid, and any of station, value and flag
 * @param shown the number to write at each station and colour it by; empty for plain marks
 * @param marking a value of {@code stations:}
 * @param meaning what the numbers are, if they are not the observed values
 */
public record ShownStations(Table table, double[] shown, String marking, String meaning) {
    public static final ShownStations NONE = new ShownStations(Table.EMPTY, new double[0], "marks");
    private static final List<String> MARKINGS = List.of("marks", "values", "names", "true", "false");

    /** What quality control made of an observation, and how that is drawn. */
    public enum Status {
        USED(0, "accepted", Color.WHITE),
        SUSPECT(1, "suspect", new Color(0xffd21f)),
        REJECTED(2, "rejected", new Color(0xc4007a));

        public final int flag;
        public final String text;
        private final int rgb;

        Status(int flag, String text, Color colour) {
            this.flag = flag;
            this.text = text;
            this.rgb = colour.getRGB();
        }

        public Color colour() {
            return new Color(rgb);
        }

        public Shape mark(double x, double y, double radius) {
            return switch (this) {
                case USED -> Marks.circle(x, y, radius);
                case SUSPECT -> Marks.polygon(3, x, y, 1.8 * radius);
                case REJECTED -> Marks.cross(x, y, 1.6 * radius);
            };
        }
    }

    public ShownStations(Table table, double[] shown, String marking) {
        this(table, shown, marking, "");
    }

    /** A result's own stations, unless the user hides them or gives others. */
    public static ShownStations chosen(ShownStations own, Options options) {
        Object given = options.get("stations").orElse("true");
        if (given instanceof List<?> rows) {
            Table table = TableShapes.of(rows).orElseThrow(() -> Options.wrong("stations", given));
            return new ShownStations(table, table.has("value") ? table.numbers("value") : new double[0], "true");
        }
        String marking = Options.chosen("stations", given.toString(), MARKINGS);
        return marking.equals("false") ? NONE : new ShownStations(own.table, own.shown, marking, own.meaning);
    }

    /** The rows with this status. Those that are missing or set aside have none. */
    public int[] rows(Status status) {
        double[] flags = table.has("flag") ? table.numbers("flag") : new double[table.size()];
        return IntStream.range(0, flags.length)
                .filter(row -> flags[row] == status.flag)
                .toArray();
    }

    public ShownStations select(IntPredicate kept) {
        int[] rows = IntStream.range(0, table.size()).filter(kept).toArray();
        return new ShownStations(
                table.select(rows), shown.length == 0 ? shown : Vectors.select(shown, rows), marking, meaning);
    }

    /** Those in the region of a map. */
    public ShownStations in(View view) {
        double[] x = numbers(view.earth() == null ? "x" : "lon");
        double[] y = numbers(view.earth() == null ? "y" : "lat");
        return select(row -> view.covers(x[row], y[row]));
    }

    public double[] numbers(String column) {
        return table.isEmpty() ? new double[0] : table.numbers(column);
    }

    public String name(int row) {
        Object name = table.has("station") ? table.column("station").get(row) : null;
        return name == null ? "" : Theme.fitted(name.toString(), Theme.ALERT, 110);
    }

    public double value(int row) {
        return shown.length == 0 ? Double.NaN : shown[row];
    }

    /** An entry for each kind of mark, if any observation was doubted or the numbers need explaining. */
    List<LegendItem> keys() {
        List<LegendItem> keys = new ArrayList<>();
        boolean doubted = false;
        for (Status status : Status.values()) {
            int count = rows(status).length;
            if (count > 0) {
                doubted |= status != Status.USED;

                String text = String.format(Locale.ROOT, "%s (%,d)", status.text, count)
                        + (status == Status.USED && !meaning.isEmpty() ? ", showing " + meaning : "");
                keys.add(new LegendItem(
                        text, null, null, null, status.mark(0, 0, 2.6), status.colour(), Theme.pen(0.6), Theme.BLACK));
            }
        }
        return doubted || !meaning.isEmpty() ? keys : List.of();
    }

    /** The value with the decimals of the step; empty if there is none. */
    String written(int row, double step) {
        return Double.isFinite(value(row)) ? Ticks.label(value(row), step) : "";
    }

    public String caption(int row, double step) {
        String value = written(row, step);
        // A station's number must not run into its value.
        return (name(row) + (name(row).matches(".*\\d") && !value.isEmpty() ? ": " : " ") + value).strip();
    }
}
