package org.analab.plot;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.core.Table;
import org.analab.grid.Axis;
import org.analab.grid.Field;
import org.analab.grid.Grid;

/** A small map that nobody sees. Drawing it loads the fonts and compiles the rasterizer ahead of the first real one. */
final class WarmUpMap {
    private static final int SIDE = 21;

    private WarmUpMap() {}

    static void draw() {
        Grid grid = Grid.latLon(Axis.regular(53.5, 0.3, SIDE), Axis.regular(8, 0.6, SIDE));
        double[] values = new double[grid.size()];
        Arrays.setAll(values, p -> Math.sin(p % SIDE / 4.0) + p / 200.0);
        Table stations = Table.of(IntStream.range(0, 9)
                .mapToObj(s -> Map.of("lat", 54 + s / 2.0, "lon", 10 + s, "value", s, "flag", s % 3))
                .toList());
        Figure.of(Field.of(grid, values, "T", "K"), Map.of("stations", stations, "size", 400))
                .png();
    }
}
