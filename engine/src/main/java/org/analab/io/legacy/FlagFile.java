package org.analab.io.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.analab.analysis.Analysis;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.file.WholeFile;
import org.analab.observation.ObservationSet;

/** ANALAB's .E01 file: the reports, with the flags that the analyses of pressure and temperature gave them. */
public final class FlagFile {
    private static final String LINE = "%-7s %-7s %8s %9s %8s %8s %6s %6s\n";
    private static final double MISSING = -999;

    private FlagFile() {}

    /** The results come as a map, under P and T. */
    public static void write(Path file, Object results) {
        if (!(results instanceof Map<?, ?> named)
                || named.size() != 2
                || !(named.get("P") instanceof Analysis pressure)
                || !(named.get("T") instanceof Analysis temperature)) {
            throw wrong();
        }
        Table reports = reports(pressure);
        List<double[]> columns = new ArrayList<>();
        for (String position : List.of("lat", "lon")) {
            columns.add(reports.numbers(position));
            if (!Arrays.equals(reports.numbers(position), reports(temperature).numbers(position))) {
                throw wrong();
            }
        }
        for (String name : List.of("value", "flag")) {
            columns.add(pressure.getObservations().numbers(name));
            columns.add(temperature.getObservations().numbers(name));
        }
        WholeFile.write(file, text(reports, columns));
    }

    private static String text(Table reports, List<double[]> columns) {
        int[] decimals = {3, 3, 2, 2, 0, 0};
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, LINE, "COUNTRY", "STN", "LAT", "LON", "P", "T", "FLAG_P", "FLAG_T"));
        for (int row = 0; row < reports.size(); row++) {
            List<String> cells = new ArrayList<>(
                    List.of(name(reports, "country", row), name(reports, reports.has("stn") ? "stn" : "station", row)));
            for (int c = 0; c < decimals.length; c++) {
                double value = columns.get(c)[row];
                cells.add(String.format(Locale.ROOT, "%." + decimals[c] + "f", Double.isNaN(value) ? MISSING : value));
            }
            text.append(String.format(Locale.ROOT, LINE, cells.toArray()));
        }
        return text.toString();
    }

    /** One cell between blanks. A country that is a number is a WMO block, of two digits. */
    private static String name(Table reports, String column, int row) {
        Object cell = reports.has(column) ? reports.column(column).get(row) : null;
        if (cell instanceof Number number) {
            return String.format(Locale.ROOT, "%02d", number.longValue());
        }
        return cell == null ? "NA" : Text.safe(cell.toString()).replace(' ', '_');
    }

    private static Table reports(Analysis analysis) {
        List<ObservationSet> sets = analysis.getExperiment().observationSets();
        if (sets.size() != 1
                || sets.get(0).table().size() != analysis.getObservations().size()) {
            throw wrong();
        }
        return sets.get(0).table();
    }

    private static AnalabException wrong() {
        return new AnalabException(
                "An .E01 file takes two results, each from one set of observations of the same reports.",
                "Write save([P: pressure, T: temperature], '92030303.E01').");
    }
}
