package org.analab.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Spelling;
import org.analab.core.Text;

/** Positions by name, as scripts and tables spell them: lat and lon, or x and y, and level. */
public final class Coordinates {
    private Coordinates() {}

    /** The names that give a position on this grid. */
    public static List<String> names(Grid grid) {
        List<String> names = new ArrayList<>(
                switch (grid.kind()) {
                    case LAT_LON, PROJECTED -> List.of("lat", "lon");
                    case PLANE -> List.of("x", "y");
                    case LINE -> List.of("x");
                    case COLUMN -> List.<String>of();
                });
        if (!grid.levels().isEmpty()) {
            names.add("level");
        }
        return names;
    }

    /** The units of a coordinate's numbers; empty for degrees and bare numbers. */
    public static String units(Grid grid, String name) {
        return switch (kind(grid, name)) {
            case LENGTH -> "m";
            case PRESSURE -> "hPa";
            default -> "";
        };
    }

    private static Quantity.Kind kind(Grid grid, String name) {
        if (name.equals("level")) {
            return grid.levels().kind();
        }
        return grid.isGeographic() || grid.isBare() ? Quantity.Kind.BARE : Quantity.Kind.LENGTH;
    }

    /** One coordinate of a position. */
    public static double get(Position position, String name) {
        return switch (name) {
            case "lon", "x" -> position.x();
            case "lat", "y" -> position.y();
            default -> position.level();
        };
    }

    /** A position by name. */
    public static Map<String, Double> named(Grid grid, Position position) {
        Map<String, Double> named = new LinkedHashMap<>();
        names(grid).forEach(name -> named.put(name, get(position, name)));
        return named;
    }

    /** The position that a script names. A level may also be called what it is: height or z, depth, or pressure. */
    public static Position position(Grid grid, Map<String, ?> given) {
        List<String> names = names(grid);
        List<String> ofLevel =
                grid.levels().kind() == Quantity.Kind.PRESSURE ? List.of("pressure") : List.of("height", "z", "depth");
        Map<String, Double> values = new LinkedHashMap<>();
        given.forEach((key, value) -> {
            String name = ofLevel.contains(key) ? "level" : key;
            if (!names.contains(name)) {
                throw new AnalabException(
                        Text.quote(key) + " is not a coordinate of this grid.", Spelling.advice(key, names));
            }
            boolean opposite = ofLevel.contains(key)
                    && grid.levels().kind() == Quantity.Kind.LENGTH
                    && key.equals("depth") != grid.levels().isDepth();
            values.put(name, opposite ? 0 - number(grid, name, value) : number(grid, name, value));
        });
        if (values.size() < names.size()) {
            throw new AnalabException(
                    "A position on this grid needs " + String.join(", ", names) + ".", "Give each of them.");
        }
        return new Position(
                values.getOrDefault("lon", values.getOrDefault("x", 0.0)),
                values.getOrDefault("lat", values.getOrDefault("y", 0.0)),
                values.getOrDefault("level", 0.0));
    }

    /** Where the position falls on the grid, or an error if it is outside. */
    public static Location inside(Grid grid, Position position) {
        return grid.locate(position)
                .orElseThrow(() -> new AnalabException(
                        "The position " + named(grid, position) + " is outside the grid (" + grid + ").",
                        "Choose one inside it."));
    }

    private static double number(Grid grid, String name, Object value) {
        Quantity.Kind kind = kind(grid, name);
        if (value instanceof Quantity quantity && quantity.kind() == kind) {
            return quantity.value();
        }
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new AnalabException(
                name + ": cannot be " + value + " on this grid.",
                "Give it like " + name + ": " + new Quantity(kind == Quantity.Kind.BARE ? 45 : 500, kind) + ".");
    }
}
