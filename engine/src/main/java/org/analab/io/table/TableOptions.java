package org.analab.io.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.io.file.FileKind;
import org.analab.io.time.TimeFormat;
import org.analab.io.time.Times;

/** What a script says about a table, where the table does not say it itself. */
public final class TableOptions {
    /** The options, each with a line of help. */
    @Internal
    public static final List<Map.Entry<String, String>> HELP = List.of(
            Map.entry("columns", "which column is which, such as [lat: 'Breite', lon: 'Laenge']"),
            Map.entry("missing", "one or more further marks of a missing value; [] makes -999 and the like numbers"),
            Map.entry("units", "the units of the variable, in place of those in the file"),
            Map.entry("header", "the names of the columns, for a file that has none"),
            Map.entry("separator", "the character between cells; ' ' is any run of blanks"),
            Map.entry("decimal", "the decimal mark, '.' or ','"),
            Map.entry("encoding", "the character set, if not UTF-8, UTF-16 or Windows-1252"),
            Map.entry("sheet", "the sheet of a workbook, by name or number"),
            Map.entry("timeFormat", "how times are spelt, such as 'dd/MM/yyyy HH:mm'"),
            Map.entry("timeZone", "the zone of times that name none, such as 'Europe/Oslo'; UTC by default"));

    public static final TableOptions NONE = new TableOptions(Map.of(), FileKind.TEXT);

    /** The further options of a set of observations. */
    private static final List<String> OF_VALUES = List.of("scale", "stations");

    private final Map<String, Object> given;
    private final FileKind kind;

    private TableOptions(Map<String, Object> given, FileKind kind) {
        this.given = given;
        this.kind = kind;
    }

    /**
     * Takes the options of {@link #HELP} from a word's options, and leaves the others to the caller. It also takes
     * {@code scale}, a factor on the values, and {@code stations}, a path or a table that gives their positions.
     */
    public static TableOptions of(Map<String, ?> options) {
        Map<String, Object> given = new HashMap<>();
        Stream.concat(HELP.stream().map(Map.Entry::getKey), OF_VALUES.stream())
                .filter(name -> options.get(name) != null)
                .forEach(name -> given.put(name, options.get(name)));
        return new TableOptions(given, FileKind.TEXT);
    }

    /** For a file of this kind. */
    TableOptions forKind(FileKind format) {
        return new TableOptions(given, format);
    }

    /** For one of two joined tables: without the names in {@code columns:} that only the other has. */
    TableOptions beside(Table table, Table other) {
        Map<Role, String> own = columns();
        own.values()
                .removeIf(name -> Roles.find(table, name).isEmpty()
                        && Roles.find(other, name).isPresent());
        return withColumns(own);
    }

    /** With this column as the station, if the table has it and no other is named. */
    TableOptions withStation(Table table, String name) {
        Map<Role, String> columns = columns();
        if (table.has(name)) {
            columns.putIfAbsent(Role.STATION, name);
        }
        return withColumns(columns);
    }

    private TableOptions withColumns(Map<Role, String> columns) {
        Map<String, Object> changed = new HashMap<>(given);
        changed.put("columns", columns.keySet().stream().collect(Collectors.toMap(Role::key, columns::get)));
        return new TableOptions(changed, kind);
    }

    /** Refuses these options; the reason reads like "a.bufr is BUFR". */
    void refuse(List<String> options, String reason) {
        for (String option : options) {
            if (given.containsKey(option)) {
                throw new AnalabException(reason + ", so " + option + ": does not apply.", "Remove it.");
            }
        }
    }

    /** Whether the format itself states the units of its numbers, as opposed to a heading that someone typed. */
    boolean statesUnits() {
        return kind == FileKind.BUFR || kind == FileKind.NETCDF;
    }

    Optional<Double> scale() {
        return Optional.ofNullable(given.get("scale")).map(scale -> {
            if (!(scale instanceof Number number
                    && Double.isFinite(number.doubleValue())
                    && number.doubleValue() != 0)) {
                throw wrong("scale", "0.1");
            }
            return number.doubleValue();
        });
    }

    /** With the file of {@code stations} read, once for the many files that it serves. */
    @Internal
    public TableOptions withStationsRead() {
        Map<String, Object> changed = new HashMap<>(given);
        stations().ifPresent(table -> changed.put("stations", table));
        return new TableOptions(changed, kind);
    }

    Optional<Table> stations() {
        return Optional.ofNullable(given.get("stations")).map(list -> {
            if (list instanceof Path file) {
                return TableFile.read(
                        file,
                        of(
                                given.containsKey("encoding") && FileKind.of(file) == FileKind.TEXT
                                        ? Map.of("encoding", given.get("encoding"))
                                        : Map.of()));
            }
            if (list instanceof Table table) {
                return table;
            }
            throw wrong("stations", "'positions.csv'");
        });
    }

    /** Whether a column holds the stations' names, which stay text. */
    boolean isStation(String heading) {
        return Role.STATION.rank(heading) >= 0 || heading.equals(columns().get(Role.STATION));
    }

    /** The value of a {@code time:} option, which is read as the table's own times are. */
    @Internal
    public Instant time(Object time) {
        Instant instant = asInTable(time, timeZone());
        boolean local = !asInTable(time, ZoneOffset.UTC).equals(asInTable(time, ZoneOffset.ofHours(1)));
        LocalDateTime clock = LocalDateTime.ofInstant(asInTable(time, ZoneOffset.UTC), ZoneOffset.UTC);
        List<ZoneOffset> offsets = timeZone().getRules().getValidOffsets(clock);
        if (local && offsets.size() != 1) {
            throw new AnalabException(
                    "The time " + Text.quote(time.toString()) + (offsets.isEmpty() ? " does not exist" : " comes twice")
                            + " in " + timeZone() + ", where the clocks change then.",
                    "Give it with its offset from UTC, like '" + clock
                            + timeZone().getRules().getOffset(clock) + "'.");
        }
        return instant;
    }

    private Instant asInTable(Object time, ZoneId zone) {
        Optional<TimeFormat> format = timeFormat();
        if (format.isPresent()
                && time instanceof CharSequence text
                && !text.toString().matches("\\d{4}-.*")) {
            try {
                return format.get().parse(text.toString(), zone);
            } catch (DateTimeException otherSpelling) {
                return Times.parse(time, zone);
            }
        }
        return Times.parse(time, zone);
    }

    Optional<TimeFormat> timeFormat() {
        try {
            return text("timeFormat").map(TimeFormat::new);
        } catch (IllegalArgumentException e) {
            throw wrong("timeFormat", "'dd/MM/yyyy HH:mm'");
        }
    }

    Optional<String> text(String option) {
        return Optional.ofNullable(given.get(option)).map(Object::toString);
    }

    /** The columns that are named outright. An empty name means that the table has no such column. */
    Map<Role, String> columns() {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        if (!(given.getOrDefault("columns", Map.of()) instanceof Map<?, ?> named)) {
            throw wrong("columns", "[lat: 'Breite', lon: 'Laenge']");
        }
        named.forEach(
                (role, name) -> columns.put(Role.named(String.valueOf(role)), name == null ? "" : name.toString()));
        return columns;
    }

    /** BUFR has its own way to say that a value is missing, so each of its numbers is meant. */
    MissingMarks missing() {
        return new MissingMarks(
                list("missing"),
                kind != FileKind.BUFR
                        && (!given.containsKey("missing") || !list("missing").isEmpty()));
    }

    List<String> header() {
        if (given.containsKey("header") && !(given.get("header") instanceof Collection)) {
            throw wrong("header", "['lat', 'lon', 'T']");
        }
        return list("header");
    }

    Optional<Character> separator() {
        return text("separator").map(text -> {
            String separator = text.equals("tab") || text.equals("\\t") ? "\t" : text;
            if (!separator.matches("[\\t\\p{Punct} &&[^\"]]")) {
                throw wrong("separator", "';'");
            }
            return separator.charAt(0);
        });
    }

    Optional<Character> decimal() {
        return text("decimal").map(text -> {
            if (!text.equals(".") && !text.equals(",")) {
                throw wrong("decimal", "','");
            }
            return text.charAt(0);
        });
    }

    Optional<Charset> encoding() {
        try {
            return text("encoding").map(Charset::forName);
        } catch (IllegalArgumentException e) {
            throw wrong("encoding", "'ISO-8859-2'");
        }
    }

    ZoneId timeZone() {
        try {
            return text("timeZone").map(ZoneId::of).orElse(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw wrong("timeZone", "'Europe/Oslo' or '+01:00'");
        }
    }

    private List<String> list(String option) {
        Object value = given.getOrDefault(option, List.of());
        return value instanceof Collection<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of(value.toString());
    }

    AnalabException wrong(String option, String example) {
        return new AnalabException(
                option + ": cannot be " + Text.quote(String.valueOf(given.get(option))) + ".",
                "Give it like " + option + ": " + example + ".");
    }
}
