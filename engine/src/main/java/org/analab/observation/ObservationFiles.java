package org.analab.observation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.analab.core.AnalabException;
import org.analab.core.FileSet;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;

/** The files that a pattern names, which together hold one set's rows. Only the first is kept once it is read. */
public final class ObservationFiles {
    /** A parsed table takes about this many doubles for each cell. */
    private static final double DOUBLES_PER_CELL = 3;

    private final FileSet names;
    private final List<Path> paths;
    private final Object options;
    private final Function<Path, Table> reader;
    private final Function<Table, ObservationRows> filter;
    private final Map.Entry<Path, Table> first;

    /**
     * The options stand for the two functions: with equal options they give equal rows. The filter may read a script's
     * variables, so it sees the first file no sooner than the others.
     */
    public ObservationFiles(
            FileSet names, Object options, Function<Path, Table> reader, Function<Table, ObservationRows> filter) {
        this.filter = filter;
        this.names = names;
        this.options = options;
        this.reader = reader;
        paths = List.copyOf(names.files().keySet());
        first = names.first(file -> Map.entry(file, reader.apply(file)));
    }

    public FileSet names() {
        return names;
    }

    /** One of the {@link #paths}, as a script would name it. */
    public String nameOf(int number) {
        return String.valueOf(names.files().get(paths.get(number)));
    }

    public List<Path> paths() {
        return paths;
    }

    public Object options() {
        return options;
    }

    /** The first file's table, which shows the columns and their units. */
    public Table sample() {
        return first.getValue();
    }

    /** It is an error if the file's units differ from the first one's. */
    public ObservationRows read(Path file) {
        Table table = file.equals(first.getKey()) ? first.getValue() : reader.apply(file);
        for (String name : sample().columnNames()) {
            String usual = Units.canonical(sample().column(name).units());
            String own = table.has(name) ? Units.canonical(table.column(name).units()) : usual;
            if (!own.equals(usual) && List.of("value", "level", "depth").contains(name)) {
                throw new AnalabException(
                        "The " + name + "s in " + table.source() + " are " + inUnits(own) + ", and those in "
                                + sample().source() + " " + inUnits(usual) + ".",
                        "Declare each kind of file as a set of its own, with name: and units:.");
            }
        }
        return filter.apply(table);
    }

    private static String inUnits(String units) {
        return units.isEmpty() ? "without units" : "in " + Text.quote(Units.display(units));
    }

    /** The rows of all the files at once: those of these times, and all of a file that has no times. */
    public ObservationRows rows(TimeWindow times) {
        List<ObservationRows> parts = new ArrayList<>();
        double cells = 0;
        for (int number = 0; number < paths.size(); number++) {
            Monitor.step("reading " + names, number, paths.size(), Double.NaN);
            ObservationRows rows = read(paths.get(number));
            Table table = rows.table();
            boolean all = times.equals(TimeWindow.ALL) || !table.has("time");
            // The first file stays in any case, so that a time that no file has can be told beside some that exist.
            if (all || parts.isEmpty() || times.rowsOf(table).length > 0) {
                parts.add(rows);
                cells += (double) table.size() * table.columnNames().size();
            }
            Memory.require(
                    DOUBLES_PER_CELL * cells,
                    "Holding " + Text.count(parts.size(), "file") + " of " + Text.quote(names.toString()),
                    "Choose one time with time:, or use reanalyze, which takes one time after another.");
        }
        return ObservationRows.joined(parts, names.toString());
    }
}
