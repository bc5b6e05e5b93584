package org.analab.io.netcdf.stations;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.io.time.CfCalendar;
import org.analab.io.time.TimeCount;
import ucar.nc2.Dimension;

/** Reads variables as the columns of a table, each repeated along the dimensions that it lacks. */
final class StationColumns {
    private final Samples samples;
    private final String source;
    private final Map<List<Dimension>, int[]> offsets = new HashMap<>();

    private StationColumns(Samples samples, String source) {
        this.samples = samples;
        this.source = source;
    }

    /** The variables under these names. */
    static Table of(Map<String, StationVariable> variables, List<Dimension> own, Samples samples, String source) {
        Memory.require(
                2.0
                        * variables.values().stream()
                                .mapToDouble(each -> each.variable().getSize())
                                .sum(),
                "Reading " + source,
                "Cut out the variables, times or stations that you need, with ncks.");
        StationColumns reading = new StationColumns(samples, source);
        Map<String, Column> columns = new LinkedHashMap<>();
        variables.forEach((name, variable) -> columns.put(name, reading.column(name, variable)));
        Table table = withHeights(Table.ofColumns(columns).from(source, samples::place), variables);
        // Short profiles and series are padded to the length of the longest, and their coordinates show where.
        List<Column> padded = variables.entrySet().stream()
                .filter(each ->
                        List.of("time", "pressure", "depth", "elevation").contains(each.getKey()))
                .filter(each -> own.size() > 1 && each.getValue().dimensions().size() > 1)
                .map(each -> table.column(each.getKey()))
                .toList();
        return padded.isEmpty()
                ? table
                : table.select(IntStream.range(0, table.size())
                        .filter(row -> padded.stream().allMatch(column -> column.get(row) != null)
                                || reading.hasValue(variables, table, own, row))
                        .toArray());
    }

    private boolean hasValue(Map<String, StationVariable> variables, Table table, List<Dimension> own, int row) {
        return variables.entrySet().stream()
                .anyMatch(each -> each.getValue().dimensions().size() == own.size()
                        && table.column(each.getKey()).get(row) != null);
    }

    /** The levels of a mast are heights above its foot. */
    private static Table withHeights(Table table, Map<String, StationVariable> variables) {
        StationVariable above = variables.get("heightAboveGround");
        StationVariable ground = variables.get("elevation");
        if (above == null
                || above.variable().getSize() < 2
                || (ground != null && !ground.isStandard("surface_altitude"))) {
            return table;
        }
        double[] heights = metres(table, "heightAboveGround");
        if (ground == null) {
            return table.has("level") ? table : table.with("level", Column.of(heights, "m"));
        }
        double[] foot = metres(table, "elevation");
        Arrays.setAll(heights, row -> foot[row] + heights[row]);
        return table.with("elevation", Column.of(heights, "m"));
    }

    private static double[] metres(Table table, String name) {
        Units.Conversion conversion = Units.conversion(table.column(name).units(), "m", name);
        return Arrays.stream(table.numbers(name)).map(conversion::apply).toArray();
    }

    private Column column(String name, StationVariable variable) {
        Monitor.checkCancelled();
        int[] at = offsets.computeIfAbsent(variable.dimensions(), samples::offsets);
        if (variable.isText()) {
            List<String> texts = variable.texts();
            return Column.computed(
                    at.length,
                    row -> at[row] < 0
                                    || at[row] >= texts.size()
                                    || texts.get(at[row]).isEmpty()
                            ? null
                            : texts.get(at[row]));
        }
        double[] numbers = variable.numbers();
        if (name.equals("time") && TimeCount.hasOrigin(variable.units())) {
            TimeCount count = timeCount(variable, numbers);
            return Column.computed(
                    at.length,
                    row -> at[row] < 0 || Double.isNaN(numbers[at[row]]) ? null : count.at(numbers[at[row]]));
        }
        // A depth that counts upwards is negative in the sea.
        double sign = name.equals("depth") && variable.text("positive").equalsIgnoreCase("up") ? -1 : 1;
        return Column.computed(
                at.length,
                Units.canonical(variable.units()),
                row -> at[row] < 0 || Double.isNaN(numbers[at[row]]) ? null : (Object) (0 + sign * numbers[at[row]]));
    }

    private TimeCount timeCount(StationVariable variable, double[] counts) {
        String calendar = variable.text("calendar").toLowerCase(Locale.ROOT);
        CfCalendar real = CfCalendar.named(calendar).filter(CfCalendar::isReal).orElse(null);
        if (real == null) {
            throw new AnalabException(
                    "The times of " + source + " are in the calendar " + Text.quote(calendar)
                            + ", and those of observations must be real dates.",
                    "Convert them, with xarray's convert_calendar('standard').");
        }
        try {
            TimeCount count = TimeCount.ofInstants(variable.units(), real, ZoneOffset.UTC);
            Arrays.stream(counts).filter(each -> !Double.isNaN(each)).forEach(count::at);
            return count;
        } catch (DateTimeException e) {
            throw new AnalabException(
                    "The times of " + source + " cannot be read: " + Text.quote(variable.name()) + " has the units "
                            + Text.quote(variable.units()) + ", or a value out of all range.",
                    "The file should have units like 'hours since 2018-11-20 00:00', and a _FillValue for missing times.",
                    e);
        }
    }
}
