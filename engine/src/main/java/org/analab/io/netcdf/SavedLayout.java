package org.analab.io.netcdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.analab.core.Quantity;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.grid.Projection;
import org.analab.io.dataset.GridMapping;

/** How a grid is laid out in a saved file: the CF conventions, and a few attributes for what they cannot say. */
final class SavedLayout {
    /** The latest. A file has the earliest version whose readers understand it, and 2 brought depths. */
    static final int VERSION = 2;

    static final String VERSION_ATTRIBUTE = "analab_format_version";
    static final String DISTANCE = "analab_distance";
    static final String PERIOD = "analab_period";
    static final String ROLE = "analab_role";
    static final String NAME = "analab_name";
    static final String UNITS = "analab_units";
    static final String UNITS_METADATA = "units_metadata";
    static final String LEVEL = "level";
    static final String MEMBER = "member";
    static final String MAPPING = "projection";

    private SavedLayout() {}

    static ClassicFormat start(Grid grid) {
        Map<String, Object> global = attributes(
                "Conventions",
                "CF-1.8",
                "source",
                "Analab",
                VERSION_ATTRIBUTE,
                grid.levels().isDepth() ? 2 : 1);
        if (grid.isGeographic() && !grid.isSpherical()) {
            global.put(DISTANCE, "flat");
        }
        return new ClassicFormat(global);
    }

    /** Adds the horizontal coordinates, and gives their dimensions. */
    static List<String> addHorizontal(ClassicFormat file, Grid grid) {
        List<String> dimensions = new ArrayList<>();
        if (grid.kind() == Grid.Kind.LAT_LON) {
            addAxis(file, "lat", grid.ny(), grid.yAxis()::get, with(latitude(), "axis", "Y"));
            addAxis(file, "lon", grid.nx(), grid.xAxis()::get, with(longitude(), "axis", "X"));
            return List.of("lat", "lon");
        }
        if (grid.kind() == Grid.Kind.PLANE || grid.kind() == Grid.Kind.PROJECTED) {
            addAxis(file, "y", grid.ny(), grid.yAxis()::get, along(grid, "y", grid.yAxis()));
            dimensions.add("y");
        }
        if (grid.kind() != Grid.Kind.COLUMN) {
            addAxis(file, "x", grid.nx(), grid.xAxis()::get, along(grid, "x", grid.xAxis()));
            dimensions.add("x");
        }
        if (grid.kind() == Grid.Kind.PROJECTED) {
            file.add(
                    "lat",
                    dimensions,
                    latitude(),
                    record -> cell -> grid.position(cell).y());
            file.add(
                    "lon",
                    dimensions,
                    longitude(),
                    record -> cell -> grid.position(cell).x());
        }
        if (!mapping(grid).isEmpty()) {
            file.add(MAPPING, List.of(), mapping(grid), record -> cell -> 0);
        }
        return dimensions;
    }

    static void addMembers(ClassicFormat file, int count) {
        addAxis(file, MEMBER, count, k -> k, attributes("standard_name", "realization", "units", "1"));
    }

    static void addLevels(ClassicFormat file, Levels levels) {
        String positive = levels.isDownward() ? "down" : "up";
        Map<String, Object> attributes = switch (levels.kind()) {
            case PRESSURE -> attributes("standard_name", "air_pressure", "units", "hPa", "positive", "down");
            case LENGTH ->
                attributes(
                        "standard_name", levels.isDepth() ? "depth" : "altitude", "units", "m", "positive", positive);
            default -> attributes("long_name", LEVEL, "units", "1", "positive", positive);
        };
        List<Quantity> values = levels.values();
        addAxis(file, LEVEL, values.size(), k -> values.get(k).value(), with(attributes, "axis", "Z"));
    }

    static Map<String, Object> mapping(Grid grid) {
        return grid.projection().map(Projection::attributes).orElse(Map.of());
    }

    private static Map<String, Object> along(Grid grid, String name, Axis axis) {
        boolean projected = grid.kind() == Grid.Kind.PROJECTED;
        // With no projection named, a step of less than a metre can only be one of indices or degrees.
        boolean bare = grid.isBare() || (projected && mapping(grid).isEmpty() && axis.step() <= 1);
        Map<String, Object> attributes = attributes("long_name", name, "units", bare ? "1" : "m");
        if (GridMapping.ROTATED.equals(mapping(grid).get(GridMapping.NAME))) {
            attributes.putAll(attributes(
                    "standard_name", name.equals("x") ? "grid_longitude" : "grid_latitude", "units", "degrees"));
        } else if (projected && !bare) {
            attributes.put("standard_name", "projection_" + name + "_coordinate");
        }
        attributes.put("axis", name.equals("x") ? "X" : "Y");
        return axis.wraps() ? with(attributes, PERIOD, axis.period()) : attributes;
    }

    private static void addAxis(
            ClassicFormat file, String name, int size, IntToDoubleFunction values, Map<String, Object> attributes) {
        file.addDimension(name, size);
        file.add(name, List.of(name), attributes, record -> values);
    }

    private static Map<String, Object> latitude() {
        return attributes("standard_name", "latitude", "units", "degrees_north");
    }

    private static Map<String, Object> longitude() {
        return attributes("standard_name", "longitude", "units", "degrees_east");
    }

    static Map<String, Object> time() {
        return attributes(
                "standard_name",
                "time",
                "units",
                "seconds since 1970-01-01 00:00:00",
                "calendar",
                "proleptic_gregorian");
    }

    private static Map<String, Object> with(Map<String, Object> attributes, String name, Object value) {
        attributes.put(name, value);
        return attributes;
    }

    /** Names and values in turn, kept in order, so that equal results make equal files. */
    static Map<String, Object> attributes(Object... pairs) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            attributes.put(pairs[i].toString(), pairs[i + 1]);
        }
        return attributes;
    }
}
