package org.analab.reanalysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.grid.Field;
import org.analab.io.dataset.FieldSet;
import org.analab.io.file.FileKind;
import org.analab.io.file.FilePattern;
import org.analab.io.file.WholeFile;
import org.analab.io.netcdf.NetcdfWriter;
import org.analab.io.table.CsvWriter;
import org.analab.io.table.TableFile;
import org.analab.io.table.TableOptions;

/**
 * One NetCDF file of a reanalysis, and the two tables beside it. The NetCDF file appears last and all at once, so if
 * it is there, so are its tables.
 */
record OutputFile(Path path, List<Instant> times) {
    private static final TableOptions AS_WRITTEN =
            TableOptions.of(Map.of("separator", ",", "decimal", ".", "missing", List.of()));

    /** What the tables hold. */
    record Log(Table scores, StationCounts stations) {
        boolean hasFields() {
            return Scores.failures(scores).size() < scores.size();
        }

        static Log of(List<TimeResult> failures) {
            return new Log(
                    Scores.compact(failures.stream()
                            .flatMap(each -> each.scores().stream())
                            .toList()),
                    new StationCounts());
        }
    }

    /** In the order of their first times. */
    static List<OutputFile> all(FilePattern names, List<Instant> times) {
        Map<Path, List<Instant>> files = new LinkedHashMap<>();
        times.forEach(time -> files.computeIfAbsent(names.at(time), first -> new ArrayList<>())
                .add(time));
        return files.entrySet().stream()
                .map(file -> new OutputFile(file.getKey(), file.getValue()))
                .toList();
    }

    Division.Task task() {
        return new Division.Task(path, times.get(0), times.get(times.size() - 1));
    }

    private Path beside(String what) {
        return path.resolveSibling(FileKind.name(path).replaceFirst("...$", "") + "." + what + ".csv");
    }

    List<Path> paths() {
        return List.of(path, beside("scores"), beside("stations"));
    }

    /** Empty if a table is lost or spoilt. */
    Optional<Log> log() {
        try {
            return Monitor.quietly(() -> {
                Table scores = Scores.compact(TableFile.read(beside("scores"), AS_WRITTEN));
                boolean whole = scores.stream()
                        .map(row -> row.get("time"))
                        .distinct()
                        .toList()
                        .equals(times);
                return whole
                        ? Optional.of(new Log(scores, StationCounts.of(TableFile.read(beside("stations"), AS_WRITTEN))))
                        : Optional.empty();
            });
        } catch (AnalabException | NumberFormatException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * Streams the results of its times to the file. A time that failed is left as missing values. If they all fail,
     * no file is written, and an earlier one stays as it was.
     *
     * @param mending whether the file is there and of the same making, but lacks times
     */
    Log write(Supplier<TimeResult> results, MadeFrom madeFrom, boolean mending) {
        List<TimeResult> first = new ArrayList<>();
        do {
            first.add(results.get());
        } while (first.get(first.size() - 1).hasFailed() && first.size() < times.size());
        List<Field> like = first.get(first.size() - 1).fields();
        if (like.isEmpty()) {
            return withoutFields(first);
        }
        List<Field> missing =
                like.stream().map(field -> field.map(value -> Double.NaN)).toList();
        List<Map<String, Object>> scores = new ArrayList<>();
        StationCounts stations = new StationCounts();
        WholeFile.Content fields =
                NetcdfWriter.series(like, times, Map.of(MadeFrom.ATTRIBUTE, madeFrom.toString()), step -> {
                    TimeResult result = alike(like, step < first.size() ? first.get(step) : results.get(), step);
                    scores.addAll(result.scores());
                    stations.add(result.stations());
                    return result.hasFailed() ? missing : result.fields();
                });
        WholeFile.write(path, out -> {
            fields.writeTo(out);
            out.flush();
            // A kill must not leave new tables beside an old file. One of the same making is a twin task's, and stays.
            if (mending
                    || MadeFrom.read(path)
                            .filter(old -> madeFrom.changeSince(old).isEmpty())
                            .isEmpty()) {
                Files.deleteIfExists(Files.exists(path) ? path.toRealPath() : path);
            }
            CsvWriter.write(beside("scores"), Scores.compact(scores));
            CsvWriter.write(beside("stations"), stations.table());
        });
        return new Log(Scores.compact(scores), stations);
    }

    Log withoutFields(List<TimeResult> failures) {
        Log log = Log.of(failures);
        if (!Files.exists(path)) {
            CsvWriter.write(beside("scores"), log.scores);
        }
        return log;
    }

    private TimeResult alike(List<Field> like, TimeResult result, int step) {
        try {
            if (!result.hasFailed()) {
                FieldSet.commonGrid(List.of(like, result.fields()));
            }
            return result;
        } catch (AnalabException e) {
            return TimeResult.failed(times.get(step), e);
        }
    }
}
