package org.analab.io.table;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.io.bufr.BufrFile;
import org.analab.io.file.FileKind;
import org.analab.io.file.StoredTable;
import org.analab.io.geojson.GeoJsonFile;
import org.analab.io.netcdf.stations.StationFile;
import org.jspecify.annotations.Nullable;

/** Reads a table from text in any usual dialect, an xlsx workbook, BUFR, GeoJSON or NetCDF, packed or not. */
public final class TableFile {
    private static final List<String> OF_TEXT = List.of("header", "separator", "decimal", "sheet");

    private TableFile() {}

    /** The file's own columns. Each row knows its place. */
    public static Table read(Path file, TableOptions options) {
        return read(file, FileKind.of(file), null, options).table();
    }

    /** What the file holds and how it would be read. In NetCDF the variable, if one is named, decides the rows. */
    public static String describe(Path file, @Nullable String variable, TableOptions options) {
        FileKind kind = FileKind.of(file);
        return TableSummary.of(read(file, kind, variable, options), variable, options.forKind(kind));
    }

    static StoredTable read(Path file, FileKind kind, @Nullable String variable, TableOptions options) {
        String source = FileKind.name(file);
        if (kind == FileKind.GRIB || kind == FileKind.TIFF) {
            throw new AnalabException(
                    source + " is a " + kind.format() + " file, not a table.",
                    "Give a file with a row or a report for each station; a grid can serve as the background.");
        }
        if (kind == FileKind.TEXT || kind == FileKind.WORKBOOK) {
            return TextTable.read(file, kind == FileKind.WORKBOOK, options);
        }
        options.refuse(OF_TEXT, source + " is " + kind.format());
        if (kind == FileKind.GEOJSON) {
            StoredTable features = GeoJsonFile.read(TextFile.read(file, options).utf8(), source);
            return new StoredTable(parsed(features.table(), options), features.form());
        }
        options.refuse(List.of("encoding"), source + " is " + kind.format());
        return kind == FileKind.BUFR ? BufrFile.read(file) : StationFile.read(file, variable);
    }

    /** Cells of text are read as those of a CSV file are. */
    private static Table parsed(Table texts, TableOptions options) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (String name : texts.columnNames()) {
            Column text = texts.column(name);
            ReadColumn.Source cells = ReadColumn.Source.of(text.size(), row -> ReadColumn.textOf(text.get(row)));
            columns.put(name, new ReadColumn(cells, text.units(), options.missing(), options.isStation(name)));
        }
        return Table.ofColumns(columns).from(texts.source(), row -> "feature " + (row + 1));
    }
}
