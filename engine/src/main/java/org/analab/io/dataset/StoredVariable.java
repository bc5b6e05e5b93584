package org.analab.io.dataset;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.analab.grid.Field;
import org.jspecify.annotations.Nullable;

/**
 * A variable as a file stores it, whatever the format. Nothing large has been read yet.
 *
 * @param names all that it answers to; the first is its own, which no other in the file has
 * @param keepsLevel whether a single level is a grid's level, as in a saved field, or only a label such as 2 m
 * @param downward whether the numbers of its levels grow downward, as depths do
 * @param gridWind null unless it is a wind component along the grid's own axes
 */
public record StoredVariable(
        List<String> names,
        String description,
        String units,
        Field.Role role,
        boolean keepsLevel,
        boolean downward,
        @Nullable GridWind gridWind,
        Supplier<Mesh> mesh,
        List<Slice> slices) {
    /** One of two components, which share their {@code pair}. */
    public record GridWind(String pair, boolean alongX) {}

    public String name() {
        return names.get(0);
    }

    /** The values that one coordinate takes, in the file's order. */
    public static <T> List<T> distinct(List<Slice> slices, Function<Slice, @Nullable T> coordinate) {
        return slices.stream()
                .map(coordinate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
