package org.analab.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Spelling;
import org.analab.core.Summarized;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.io.file.FileKind;
import org.analab.io.gridded.FieldTable;
import org.analab.io.legacy.FlagFile;
import org.analab.io.netcdf.NetcdfWriter;
import org.analab.io.table.CsvWriter;
import org.analab.linear.DenseMatrix;
import org.analab.model.Trajectory;
import org.jspecify.annotations.Nullable;

/** Saves results, fields and tables, in the format that the file's name asks for. */
public final class Saving {
    private Saving() {}

    /**
     * Saves a table or a list of rows as CSV; or, as NetCDF or CSV, a result, a field, a map of them by name, or a list
     * of them. A list whose items have the same variables is a series in time.
     *
     * @param error whether a result's analysis error is computed and saved too
     */
    public static void save(Object thing, Path file, boolean error) {
        if (FileKind.name(file).endsWith(".E01") && !error) {
            FlagFile.write(file, thing);
            return;
        }
        boolean netcdf = isNetcdf(file);
        List<Ensemble> ensembles = ensemblesIn(thing);
        if (netcdf && !error && !ensembles.isEmpty()) {
            NetcdfWriter.writeMembers(file, ensembles);
            return;
        }
        Table table = thing instanceof Ensemble || thing instanceof Trajectory ? null : tableOf(thing);
        if (table != null) {
            saveTable(table, file, netcdf, error);
            return;
        }
        List<List<Field>> steps = steps(thing, error);
        if (!netcdf) {
            CsvWriter.write(file, FieldTable.of(steps));
        } else if (steps.size() > 1 || isSeriesOfOne(thing, steps)) {
            NetcdfWriter.writeSeries(file, steps);
        } else {
            NetcdfWriter.write(file, steps.get(0));
        }
    }

    /** An ensemble, or one for each time of a series; empty for anything else. */
    private static List<Ensemble> ensemblesIn(Object thing) {
        if (thing instanceof Ensemble members) {
            return List.of(members);
        }
        return thing instanceof List<?> items
                        && !(thing instanceof Summarized)
                        && items.stream().allMatch(Ensemble.class::isInstance)
                ? items.stream().map(Ensemble.class::cast).toList()
                : List.of();
    }

    private static boolean isSeriesOfOne(Object thing, List<List<Field>> steps) {
        return thing instanceof List<?> items
                && items.size() == 1
                && steps.get(0).get(0).validTime().isPresent();
    }

    private static boolean isNetcdf(Path file) {
        String name = FileKind.name(file).toLowerCase(Locale.ROOT);
        if (name.endsWith(".nc") || name.endsWith(".csv")) {
            return name.endsWith(".nc");
        }
        throw new AnalabException(
                "Cannot tell from its name how to save " + Text.quote(file.toString()) + ".",
                name.endsWith(".png") || name.endsWith(".svg")
                        ? "Pictures are written by plot."
                        : "End the name in .nc for NetCDF, or in .csv.");
    }

    private static void saveTable(Table table, Path file, boolean netcdf, boolean error) {
        if (netcdf) {
            throw new AnalabException("A table or a matrix cannot be saved as NetCDF.", "End the name in .csv.");
        }
        if (error) {
            throw noError("a table");
        }
        CsvWriter.write(file, table);
    }

    private static @Nullable Table tableOf(Object thing) {
        if (thing instanceof Table table) {
            return table;
        }
        if (thing instanceof DenseMatrix matrix) {
            Map<String, Column> columns = new LinkedHashMap<>();
            for (double[] column : matrix.transpose().getValues()) {
                columns.put("column" + columns.size(), Column.of(column, ""));
            }
            return Table.ofColumns(columns);
        }
        if (!(thing instanceof List<?> items)
                || items.isEmpty()
                || !items.stream().allMatch(Map.class::isInstance)) {
            return null;
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Object item : items) {
            Map<String, Object> row = new LinkedHashMap<>();
            ((Map<?, ?>) item).forEach((name, cell) -> row.put(String.valueOf(name), cell));
            rows.add(row);
        }
        return Table.of(rows);
    }

    private static List<List<Field>> steps(Object thing, boolean error) {
        if (thing instanceof Trajectory run && !error) {
            return IntStream.range(0, run.size())
                    .mapToObj(step -> run.getVariables().stream()
                            .map(name -> run.getAt(name).get(step))
                            .toList())
                    .toList();
        }
        if (thing instanceof Ensemble || !(thing instanceof List<?> items)) {
            return List.of(fields(thing, error));
        }
        if (items.isEmpty()) {
            throw new AnalabException("The list is empty, so there is nothing to save.", "");
        }
        List<List<Field>> each = items.stream().map(item -> fields(item, error)).toList();
        boolean series =
                each.stream().map(fields -> fields.get(0).getName()).distinct().count() == 1;
        return series ? each : List.of(each.stream().flatMap(List::stream).toList());
    }

    /** What is saved of a result, a field or a map of them. */
    @Internal
    public static List<Field> fields(@Nullable Object thing, boolean error) {
        if (thing instanceof Field field) {
            if (error) {
                throw noError("a field");
            }
            return List.of(field);
        } else if (thing instanceof Ensemble members) {
            if (error) {
                throw noError("an ensemble");
            }
            return IntStream.range(0, members.size())
                    .boxed()
                    .flatMap(k -> members.fields(k).stream().map(field -> field.named(field.getName() + "_" + k)))
                    .toList();
        } else if (thing instanceof Analysis analysis) {
            return analysis.getVariables().stream()
                    .flatMap(name -> parts(analysis.getAt(name), name, error).stream())
                    .toList();
        } else if (thing instanceof Map<?, ?> named && !named.isEmpty()) {
            List<Field> fields = new ArrayList<>();
            named.forEach((name, item) -> fields(item, error)
                    .forEach(field -> fields.add(
                            field.named(item instanceof Field ? name.toString() : name + "_" + field.getName()))));
            return fields;
        }
        if (thing instanceof Map) {
            throw new AnalabException("There is nothing to save.", "Say what, like save a, 'T.nc'.");
        }
        throw new AnalabException(
                "Cannot save " + (thing == null ? "null" : Spelling.kind(thing.getClass())) + ".",
                Optional.ofNullable(thing)
                        .flatMap(whole -> Spelling.parts(whole.getClass()))
                        .orElse("Give a result, a field or a table, or a list or a map of results and fields."));
    }

    private static List<Field> parts(Analysis one, String name, boolean error) {
        List<Field> parts = new ArrayList<>(List.of(
                one.getField().named(name),
                one.getBackground().named(name + "_background"),
                one.getIncrement().named(name + "_increment")));
        if (error) {
            parts.add(one.getError().named(name + "_error"));
        }
        return parts;
    }

    private static AnalabException noError(String what) {
        return new AnalabException("error: needs a result of analyze, and this is " + what + ".", "Remove error:.");
    }
}
