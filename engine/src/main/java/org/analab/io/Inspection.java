package org.analab.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.io.file.FileKind;
import org.analab.io.gridded.FieldChoice;
import org.analab.io.gridded.GridFile;
import org.analab.io.legacy.AnalabFolder;
import org.analab.io.netcdf.stations.StationFile;
import org.analab.io.table.TableFile;
import org.analab.io.table.TableOptions;

/** Looks into a file of any kind that can be read. */
public final class Inspection {
    private Inspection() {}

    /** What the file holds and how it would be read, with these options of a table or a grid. */
    public static String describe(Path file, Map<String, ?> options) {
        if (AnalabFolder.recognises(file)) {
            return AnalabFolder.script(file).stripTrailing();
        }
        Object variable = options.get("variable");
        return holdsFields(file)
                ? GridFile.describe(file, FieldChoice.of(options))
                : TableFile.describe(file, variable == null ? null : variable.toString(), TableOptions.of(options));
    }

    /** Whether the file is one of grids, and not of stations. */
    public static boolean holdsFields(Path file) {
        FileKind kind = FileKind.of(file);
        return kind.isGridded() && !(kind == FileKind.NETCDF && StationFile.recognises(file));
    }

    /** The file's variables or columns, for completion; none if it cannot be read. */
    public static List<String> variables(Path file) {
        try {
            return Monitor.SILENT.watch(() -> holdsFields(file)
                    ? GridFile.variables(file)
                    : TableFile.read(file, TableOptions.NONE).columnNames());
        } catch (AnalabException unreadable) {
            return List.of();
        }
    }
}
