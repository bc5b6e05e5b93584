package org.analab.io.geojson;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Memory;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.io.file.StoredTable;
import org.jspecify.annotations.Nullable;

/** Reads a feature collection, one feature, or a feature on each line. Each point is a row, and its cells are text. */
public final class GeoJsonFile {
    static final int MOST_COLUMNS = 20_000;
    static final int DEEPEST = 64;

    /** WGS 84, and the European and American datums that lie within two metres of it. */
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?8[34]h?|EPSG\\D+(0/)?(4326|4979|4258|4269))");

    private static final Pattern LINE = Pattern.compile("line (\\d+) column (\\d+)");
    /** A cell of text takes about as much memory as this many doubles. */
    private static final int DOUBLES_PER_CELL = 8;

    private final String source;
    private final Map<String, Cells> columns = new LinkedHashMap<>();
    private int rows;
    private double room;

    private final class Cells implements Column {
        private final List<@Nullable String> texts = new ArrayList<>();
        private String units = "";

        @Override
        public int size() {
            return rows;
        }

        @Override
        public @Nullable Object get(int row) {
            return row < texts.size() ? texts.get(row) : null;
        }

        @Override
        public String units() {
            return units;
        }
    }

    private GeoJsonFile(String source) {
        this.source = source;
    }

    public static StoredTable read(byte[] utf8, String source) {
        GeoJsonFile read = new GeoJsonFile(source);
        // A sequence of features may put this mark before each.
        for (int i = 0; i < utf8.length; i++) {
            utf8[i] = utf8[i] == 0x1e ? (byte) ' ' : utf8[i];
        }
        JsonReader in = new JsonReader(new InputStreamReader(new ByteArrayInputStream(utf8), StandardCharsets.UTF_8));
        // Python writes NaN, which strict JSON lacks.
        in.setStrictness(Strictness.LENIENT);
        in.setNestingLimit(DEEPEST);
        try {
            while (in.peek() != JsonToken.END_DOCUMENT) {
                read.object(in);
            }
        } catch (IOException | JsonParseException | IllegalStateException e) {
            Matcher place = LINE.matcher(in.toString());
            throw new AnalabException(
                    source + (place.find() ? ", line " + place.group(1) + ", character " + place.group(2) : "")
                            + ": this is not valid GeoJSON, or it is cut short.",
                    "Correct it there, or fetch the file again.",
                    e);
        }
        if (read.rows == 0) {
            throw new AnalabException(source + " has no features.", "Give a point for each station.");
        }
        return new StoredTable(
                Table.ofColumns(new LinkedHashMap<>(read.columns)).from(source), "GeoJSON");
    }

    /** The features of a collection are read one by one, since its tree would be ten times its size. */
    private void object(JsonReader in) throws IOException {
        JsonObject members = new JsonObject();
        in.beginObject();
        while (in.hasNext()) {
            String name = in.nextName();
            if (name.equals("features")) {
                in.beginArray();
                while (in.hasNext()) {
                    feature(JsonParser.parseReader(in));
                }
                in.endArray();
            } else {
                members.add(name, JsonParser.parseReader(in));
            }
        }
        in.endObject();
        requireDegrees(members);
        if (text(members.get("type")).equals("Feature")) {
            feature(members);
        }
    }

    private void requireDegrees(JsonObject owner) {
        if (owner.get("crs") instanceof JsonObject crs) {
            JsonObject about = crs.get("properties") instanceof JsonObject given ? given : crs;
            String name = about.has("code")
                    ? "EPSG:" + text(about.get("code"))
                    : text(about.has("name") ? about.get("name") : about);
            if (!DEGREES.matcher(name).matches()) {
                throw new AnalabException(
                        source + " is in the coordinates " + Text.quote(name) + ", not in longitude and latitude.",
                        "Convert it: ogr2ogr -f GeoJSON -t_srs EPSG:4326 OUT IN.");
            }
        }
    }

    private void feature(JsonElement element) {
        Monitor.checkCancelled();
        if (!(element instanceof JsonObject feature) || !(feature.has("geometry") || feature.has("properties"))) {
            throw fault("it has neither a geometry nor properties", "Is this GeoJSON?");
        }
        JsonArray point = feature.get("geometry") instanceof JsonObject geometry ? point(geometry) : new JsonArray();
        if (!point.isEmpty()) {
            put("lat", point.get(1));
            put("lon", point.get(0));
        }
        JsonObject properties = feature.get("properties") instanceof JsonObject given ? given : new JsonObject();
        properties("", properties);
        put("elevation", point.size() > 2 ? point.get(2) : null);
        put("id", feature.get("id"));
        rows++;
    }

    private JsonArray point(JsonObject geometry) {
        requireDegrees(geometry);
        String type = text(geometry.get("type"));
        JsonElement place = geometry.get("coordinates");
        if (type.equals("MultiPoint") && place instanceof JsonArray points && points.size() == 1) {
            place = points.get(0);
        } else if (!type.equals("Point")) {
            throw fault(
                    "its geometry is " + Text.quote(type) + ", and an observation needs a 'Point'",
                    "Keep only the points, or replace each shape by its centre.");
        }
        if (!(place instanceof JsonArray point) || point.size() == 1) {
            throw fault("its point has no longitude and latitude", "Write it like \"coordinates\": [14.0, 56.5].");
        }
        return point;
    }

    /** Nested objects give names like wind.speed. One of a value and its unit is a single cell. */
    private void properties(String prefix, JsonObject properties) {
        properties.asMap().forEach((key, value) -> {
            if (!(value instanceof JsonObject nested)) {
                put(prefix + key, value);
            } else if (nested.has("value") && (nested.has("unitCode") || nested.has("unit") || nested.has("units"))) {
                put(prefix + key, nested.get("value"));
                measured(prefix + key, nested);
            } else {
                properties(prefix + key + ".", nested);
            }
        });
    }

    private void measured(String name, JsonObject value) {
        Cells cells = columns.get(name);
        if (cells == null || text(value.get("value")).isEmpty()) {
            return;
        }
        String code = text(value.get(value.has("unitCode") ? "unitCode" : value.has("unit") ? "unit" : "units"));
        // The WMO's registry spells km/h as wmoUnit:km_h-1.
        String units = Units.canonical(
                code.contains(":")
                        ? code.substring(code.indexOf(':') + 1)
                                .replace("_(angle)", "")
                                .replace('_', ' ')
                        : code);
        if (!cells.units.isEmpty() && !cells.units.equals(units)) {
            throw fault(
                    Text.quote(name) + " is in " + Text.quote(units) + ", and before it was in "
                            + Text.quote(cells.units),
                    "Give all its values in one unit.");
        }
        cells.units = units;
    }

    /** Of two cells with one name, the first stays. */
    private void put(String name, @Nullable JsonElement value) {
        if (value == null) {
            return;
        }
        Cells cells = columns.computeIfAbsent(name, key -> new Cells());
        if (columns.size() > MOST_COLUMNS) {
            throw fault("its properties are past the limit of 20,000 columns", "Keep only those that you need.");
        }
        if (cells.texts.size() <= rows && !value.isJsonNull()) {
            room += DOUBLES_PER_CELL + rows - cells.texts.size();
            if (!Memory.fits(room)) {
                Memory.require(room, "Reading " + source, "Keep only the features and properties that you need.");
            }
            while (cells.texts.size() < rows) {
                cells.texts.add(null);
            }
            cells.texts.add(text(value));
        }
    }

    private static String text(@Nullable JsonElement value) {
        return value == null || value.isJsonNull()
                ? ""
                : value.isJsonPrimitive() ? value.getAsString() : value.toString();
    }

    private AnalabException fault(String cause, String fix) {
        return new AnalabException(source + ", feature " + (rows + 1) + ": " + cause + ".", fix);
    }
}
