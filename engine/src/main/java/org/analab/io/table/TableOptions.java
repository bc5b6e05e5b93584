package org.analab.io.table;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Text;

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

    public static final TableOptions NONE = new TableOptions(Map.of());

    private final Map<String, Object> given;

    private TableOptions(Map<String, Object> given) {
        this.given = given;
    }

    /** Takes the options of {@link #HELP} from a word's options, and leaves the others to the caller. */
    public static TableOptions of(Map<String, ?> options) {
        Map<String, Object> given = new HashMap<>();
        for (Map.Entry<String, String> option : HELP) {
            Object value = options.get(option.getKey());
            if (value != null) {
                given.put(option.getKey(), value);
            }
        }
        return new TableOptions(given);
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

    MissingMarks missing() {
        return new MissingMarks(
                list("missing"),
                !given.containsKey("missing") || !list("missing").isEmpty());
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
