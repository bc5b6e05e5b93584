package org.analab.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells of NOAA's Integrated Surface Database, which hold scaled values and their quality codes: +0056,1. */
final class IsdCells {
    /**
     * One value in the cells of a column.
     *
     * @param at its place among the parts of a cell
     * @param quality the place of its quality code
     */
    private record Part(String name, int at, int quality, int divisor, String units) {}

    private record Group(String shape, Part... parts) {}

    private static final String TEMPERATURE = "[+-]\\d{4},\\w";
    private static final Map<String, Group> GROUPS = Map.of(
            "TMP", new Group(TEMPERATURE, new Part("TMP", 0, 1, 10, "degC")),
            "DEW", new Group(TEMPERATURE, new Part("DEW", 0, 1, 10, "degC")),
            "SLP", new Group("\\d{5},\\w", new Part("SLP", 0, 1, 10, "hPa")),
            "CIG", new Group("\\d{5},\\w,\\w,\\w", new Part("CIG", 0, 1, 1, "m")),
            "VIS", new Group("\\d{6},\\w,\\w,\\w", new Part("VIS", 0, 1, 1, "m")),
            "WND",
                    new Group(
                            "\\d{3},\\w,\\w,\\d{4},\\w",
                            new Part("windDirection", 0, 1, 1, "deg"), new Part("windSpeed", 3, 4, 10, "m/s")),
            "MA1",
                    new Group(
                            "\\d{5},\\w,\\d{5},\\w",
                            new Part("altimeter", 0, 1, 10, "hPa"), new Part("stationPressure", 2, 3, 10, "hPa")));
    private static final List<String> ERRONEOUS = List.of("3", "7");
    private static final int SAMPLED_ROWS = 20;

    private IsdCells() {}

    /** The values and codes in a column; none if its heading and its first cells are not those of ISD. */
    static Map<String, ReadColumn> of(String heading, int size, IntFunction<String> cells, MissingMarks marks) {
        Group group = GROUPS.get(heading);
        if (group == null) {
            return Map.of();
        }
        Pattern shape = Pattern.compile(group.shape);
        List<String> first = IntStream.range(0, size)
                .mapToObj(cells)
                .filter(cell -> !cell.isEmpty())
                .limit(SAMPLED_ROWS)
                .toList();
        if (2 * first.stream().filter(shape.asMatchPredicate()).count() <= first.size()) {
            return Map.of();
        }
        Map<String, ReadColumn> columns = new LinkedHashMap<>();
        for (Part part : group.parts) {
            // A cell of another shape stays as it is, and so is reported as no number.
            IntFunction<String> value = row -> shape.matcher(cells.apply(row)).matches()
                    ? value(cells.apply(row).split(",", -1), part)
                    : cells.apply(row).isEmpty() ? "" : "(" + cells.apply(row) + ")";
            IntFunction<String> code = row ->
                    shape.matcher(cells.apply(row)).matches() ? cells.apply(row).split(",", -1)[part.quality] : "";
            columns.put(part.name, new ReadColumn(ReadColumn.Source.of(size, value), part.units, marks, false));
            columns.put(part.name + "_quality", new ReadColumn(ReadColumn.Source.of(size, code), "", marks, true));
        }
        return columns;
    }

    private static String value(String[] parts, Part part) {
        boolean missing = parts[part.at].chars().allMatch(c -> c == '9' || c == '+');
        return missing || ERRONEOUS.contains(parts[part.quality])
                ? ""
                : Double.toString((double) Integer.parseInt(parts[part.at]) / part.divisor);
    }
}
