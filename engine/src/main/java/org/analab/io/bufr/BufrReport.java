package org.analab.io.bufr;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.analab.core.Units;
import org.jspecify.annotations.Nullable;

/** One subset as a report: its station, place and time, and its values by the names of their columns. */
final class BufrReport {
    /** A number or a text, with its units. */
    record Cell(Object value, String units) {}

    /** The parts of the time, and latitude and longitude at two precisions. They have standard columns. */
    private static final Set<Integer> COORDINATES = Set.of(4001, 4002, 4003, 4004, 4005, 4006, 5001, 5002, 6001, 6002);
    /** Sums and extremes, which mean nothing without their period: gusts, temperatures, rain, snow, sun, radiation. */
    private static final Set<Integer> OVER_A_PERIOD = Set.of(
            11_041, 11_042, 11_043, 11_085, 11_086, 12_011, 12_012, 12_111, 12_112, 13_011, 13_012, 13_031, 13_032,
            13_033, 14_002, 14_004, 14_014, 14_016, 14_021, 14_023, 14_025, 14_028, 14_029, 14_030, 14_031, 14_032,
            14_034, 14_052, 14_053);
    /** The minutes in each unit of a period: days, hours and minutes. */
    private static final Map<Integer, Integer> PERIODS = Map.of(4023, 1440, 4024, 60, 4025, 1);
    /** Older templates have elements of their own for these. */
    private static final Map<String, String> OLDER_KEYS = Map.of(
            "airTemperatureAt2M", "airTemperature",
            "dewpointTemperatureAt2M", "dewpointTemperature",
            "windDirectionAt10M", "windDirection",
            "windSpeedAt10M", "windSpeed");
    /** Ship, buoy (twice), ICAO indicator, aircraft, flight, national number, short name and name (twice). */
    private static final int[] IDENTIFIERS = {1011, 1087, 1005, 1063, 1008, 1006, 1102, 1018, 1015, 1019};

    private static final int MOST_OCCURRENCES = 9;
    /** The elements before this one only say where, when and how others were measured. */
    private static final int FIRST_MEASURE = 10_000;
    /** Makes the values after it a mean, a standard deviation or the like. */
    private static final int STATISTIC = 8023;

    /** The values of the whole report. */
    final Map<String, Cell> cells = new LinkedHashMap<>();
    /** Those of each level of a sounding. */
    final List<Map<String, Cell>> levels = new ArrayList<>();

    /** The first value that each element has. */
    private final Map<Integer, Object> first = new HashMap<>();

    BufrReport(List<BufrValue> values, int subset) {
        Map<String, Integer> occurrences = new HashMap<>();
        String period = "";
        String statistic = "";
        for (int v = 0; v < values.size(); v++) {
            BufrValue value = values.get(v);
            int code = value.element.code();
            double number = value.number(subset);
            Object content = Double.isNaN(number) ? value.text(subset) : (Object) number;
            String units = value.element.isText() || value.element.isCode() ? "" : value.element.units();
            Cell cell = content == null ? null : new Cell(content, units);
            if (value.level != BufrValue.NO_LEVEL) {
                while (levels.size() <= value.level) {
                    levels.add(new LinkedHashMap<>());
                }
                put(levels.get(value.level), value.element.key(), cell);
                continue;
            }
            if (content != null) {
                first.putIfAbsent(code, content);
            }
            period = PERIODS.containsKey(code) ? period(v > 0 ? values.get(v - 1) : null, value, subset) : period;
            boolean qualifier = code < FIRST_MEASURE;
            // concat makes no new text where nothing is added, as is nearly always so.
            String key = value.element
                    .key()
                    .concat(OVER_A_PERIOD.contains(code) ? period : "")
                    .concat(qualifier ? "" : statistic);
            statistic = code != STATISTIC ? statistic : content == null ? "" : "_statistic" + (int) number;
            int occurrence = occurrences.merge(key, 1, Integer::sum);
            if (cell != null && !COORDINATES.contains(code) && occurrence <= (qualifier ? 1 : MOST_OCCURRENCES)) {
                put(cells, occurrence == 1 ? key : "#" + occurrence + "#" + key, cell);
            }
        }
        OLDER_KEYS.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(keys -> put(cells, keys.getValue(), cells.get(keys.getKey())));
        addWind(cells, true);
        levels.forEach(level -> addWind(level, false));
    }

    private static void put(Map<String, Cell> cells, String name, @Nullable Cell cell) {
        if (cell != null) {
            cells.putIfAbsent(name, cell);
        }
    }

    /** The ending of a name: _6h for the last six hours. Two periods in a row are a start and an end. */
    private static String period(@Nullable BufrValue before, BufrValue value, int subset) {
        int unit = PERIODS.getOrDefault(value.element.code(), 1);
        boolean pair = before != null && before.element.code() == value.element.code();
        double start = unit * (before != null && pair ? before : value).number(subset);
        double end = pair ? unit * value.number(subset) : 0;
        if (Double.isNaN(start)) {
            return "_unknownPeriod";
        }
        return "_" + duration(start) + (end == 0 || Double.isNaN(end) ? "" : "_to_" + duration(end));
    }

    private static String duration(double minutes) {
        long length = Math.abs(Math.round(minutes));
        return length % 60 == 0 ? length / 60 + "h" : length + "min";
    }

    /** At the surface north is 360, and a direction of 0 with any speed is a variable wind. */
    private static void addWind(Map<String, Cell> cells, boolean surface) {
        double direction = number(cells, "windDirection");
        double speed = number(cells, "windSpeed");
        if (speed == 0 || (speed > 0 && direction <= 360 && (direction > 0 || !surface))) {
            double angle = speed == 0 ? 0 : Math.toRadians(direction);
            put(cells, "u", new Cell(0 - speed * Math.sin(angle), "m/s"));
            put(cells, "v", new Cell(0 - speed * Math.cos(angle), "m/s"));
        }
    }

    private static double number(Map<String, Cell> cells, String name) {
        Cell cell = cells.get(name);
        return cell != null && cell.value instanceof Double number ? number : Double.NaN;
    }

    /** The first of these elements that has a value; NaN if none has. */
    private double number(int... codes) {
        for (int code : codes) {
            if (first.get(code) instanceof Double number) {
                return number;
            }
        }
        return Double.NaN;
    }

    /** The WMO's five digits, or else the WIGOS identifier, or else any other. */
    @Nullable
    String station() {
        if (number(1001) + number(1002) >= 0) {
            return String.format(Locale.ROOT, "%02d%03d", (int) number(1001), (int) number(1002));
        }
        if (number(1125) + number(1126) + number(1127) >= 0 && first.containsKey(1128)) {
            return (int) number(1125) + "-" + (int) number(1126) + "-" + (int) number(1127) + "-" + first.get(1128);
        }
        for (int code : IDENTIFIERS) {
            Object name = first.get(code);
            if (name != null) {
                return name instanceof Double digits ? Long.toString(digits.longValue()) : name.toString();
            }
        }
        return null;
    }

    /** Of a sounding, that of its launch. Null if it has none. */
    @Nullable
    Instant time() {
        if (Double.isNaN(number(4001) + number(4002) + number(4003) + number(4004))) {
            return null;
        }
        double seconds = 3600 * number(4004) + 60 * orZero(number(4005)) + orZero(number(4006));
        try {
            LocalDate day = LocalDate.of((int) number(4001), (int) number(4002), (int) number(4003));
            return seconds > 86_400
                    ? null
                    : day.atStartOfDay().toInstant(ZoneOffset.UTC).plusSeconds((long) seconds);
        } catch (DateTimeException notInTheCalendar) {
            return null;
        }
    }

    /** Latitude, longitude and elevation of the station, or of a level, to which the balloon has drifted. */
    double[] position(Map<String, Cell> level) {
        double lat = number(5001, 5002) + orZero(number(level, "latitudeDisplacement"));
        double lon = number(6001, 6002) + orZero(number(level, "longitudeDisplacement"));
        double elevation = levels.isEmpty() ? number(7030, 7001, 7010, 7002, 7007) : height(level);
        return Math.abs(lat) > 90 || Math.abs(lon) > 360
                ? new double[] {Double.NaN, Double.NaN, elevation}
                : new double[] {lat, lon, elevation};
    }

    private static double height(Map<String, Cell> level) {
        return DoubleStream.of(
                        number(level, "nonCoordinateGeopotentialHeight"),
                        number(level, "geopotentialHeight"),
                        number(level, "height"),
                        number(level, "nonCoordinateGeopotential") / Units.GRAVITY,
                        number(level, "geopotential") / Units.GRAVITY)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double orZero(double number) {
        return Double.isNaN(number) ? 0 : number;
    }
}
