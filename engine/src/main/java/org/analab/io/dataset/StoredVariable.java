package org.analab.io.dataset;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.analab.grid.Field;
import org.jspecify.annotations.Nullable;

/**
 * A variable as a file stores it, whatever the format. Nothing large has been read yet.
 *
 * @param names all that it answers to; the first is its own, which no other in the file has
 * @param remark empty, or its statistic and whatever else its name and its time do not say
 * @param keepsLevel whether a single level is a grid's level, as in a saved field, or only a label such as 2 m
 * @param downward whether the numbers of its levels grow downward, as depths do
 * @param gridWind null unless it is a wind component along the grid's own axes
 */
public record StoredVariable(
        List<String> names,
        String description,
        String remark,
        String units,
        Field.Role role,
        boolean keepsLevel,
        boolean downward,
        @Nullable GridWind gridWind,
        Supplier<Mesh> mesh,
        List<Slice> slices) {
    /** The remark of a sum over time starts with this. */
    public static final String ACCUMULATION = "accumulation";

    /**
     * One of two components, which share their {@code pair}.
     *
     * @param wind false for any other vector, such as a current
     */
    public record GridWind(String pair, boolean alongX, boolean wind) {}

    /** The grid of one of its slices. */
    public Mesh meshOf(Slice slice) {
        return Objects.requireNonNullElse(slice.mesh(), mesh).get();
    }

    /** Whether one of its names, in small letters, fits the pattern. */
    public boolean isCalled(String pattern) {
        return names.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).matches(pattern));
    }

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
