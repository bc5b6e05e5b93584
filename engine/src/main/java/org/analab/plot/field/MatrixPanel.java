package org.analab.plot.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.grid.Axis;
import org.analab.grid.Field;
import org.analab.linear.DenseMatrix;
import org.analab.plot.axis.Measure;
import org.analab.plot.axis.Ticks;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Span;
import org.analab.plot.map.FieldLayer;
import org.analab.plot.map.Geography;
import org.analab.plot.map.MapLayers;
import org.analab.plot.map.ShownStations;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Overlay;
import org.analab.plot.panel.Panel;
import org.analab.plot.view.PlacedField;
import org.analab.plot.view.View;

/** A matrix as it is written: a cell for each entry, and row 0 on top. */
public record MatrixPanel(DenseMatrix matrix) {
    private static final int MOST_CELLS = 600;
    private static final int MOST_WRITTEN = 10;

    public Panel panel(Options options) {
        int across = (matrix.columns() + MOST_CELLS - 1) / MOST_CELLS;
        int down = (matrix.rows() + MOST_CELLS - 1) / MOST_CELLS;
        if (across == 0 || down == 0) {
            throw new AnalabException(
                    "There is nothing to plot: the matrix has no entries.", "Check that it has observations.");
        }
        Surface cells = cells(across, down);
        Mapping toCell = (u, v) -> new double[] {Math.floor((u + 0.5) / across), Math.floor((0.5 - v) / down)};
        double shape = matrix.rows() / (double) matrix.columns();
        View view = new View(
                Measure.whole(axis("column", matrix.caption().columns())).scale(new Span(-0.5, matrix.columns() - 0.5)),
                Measure.whole(axis("row", matrix.caption().rows()))
                        .reversed()
                        .scale(new Span(0.5 - matrix.rows(), 0.5)),
                Math.max(0.4, Math.min(1.25, shape)),
                (column, row) -> new double[] {column, -row},
                null,
                null);
        FieldLayer field = new FieldLayer(new PlacedField(cells, Mapping.SAME, toCell, true), false, false, entries());
        MapLayers layers =
                new MapLayers(field, Geography.NONE, ShownStations.NONE, new double[0], new double[0], null, List.of());
        ColourRequest shading = ColourRequest.of(
                        "entry",
                        "",
                        Field.Role.DIFFERENCE,
                        Span.of(cells.values()),
                        withLevels(cells.values(), options))
                .within(matrix.caption().rows() + " by " + matrix.caption().columns());
        String title = !matrix.caption().title().isEmpty()
                ? matrix.caption().title()
                : "Matrix of " + Text.count(matrix.rows(), "row") + " and " + Text.count(matrix.columns(), "column");
        return Panel.of(title, view.labelled(options), layers, Overlay.series(options), shading, options);
    }

    private List<List<String>> entries() {
        return Math.max(matrix.rows(), matrix.columns()) > MOST_WRITTEN
                ? List.of()
                : Arrays.stream(matrix.getValues())
                        .map(row -> Arrays.stream(row)
                                .mapToObj(entry -> Text.number(entry, 3).replace('-', '−'))
                                .toList())
                        .toList();
    }

    private static String axis(String kind, String meaning) {
        return meaning.isEmpty() ? kind : kind + ": " + meaning;
    }

    /** Where entries must share a cell, the largest stands for them, so that a diagonal does not vanish. */
    private Surface cells(int across, int down) {
        int nx = Math.max(2, (matrix.columns() + across - 1) / across);
        int ny = Math.max(2, (matrix.rows() + down - 1) / down);
        double[] values = new double[nx * ny];
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column = 0; column < matrix.columns(); column++) {
                int cell = row / down * nx + column / across;
                double entry = matrix.get(row, column);
                values[cell] = Math.abs(entry) > Math.abs(values[cell]) || Double.isNaN(entry) ? entry : values[cell];
            }
        }
        return new Surface(Axis.regular(0, 1, nx), Axis.regular(0, 1, ny), values);
    }

    /** If most entries are small beside the largest, even bands would leave them all white. */
    private static Options withLevels(double[] values, Options options) {
        double most = Span.of(values).reach();
        long large = Arrays.stream(values)
                .filter(value -> Math.abs(value) > most / 10)
                .count();
        if (!(most > 0 && Double.isFinite(most)) || large > values.length / 3 || options.isGiven("range")) {
            return options;
        }
        double[] positive = Ticks.geometric(most / 300, most);
        List<Double> levels = Arrays.stream(positive)
                .flatMap(level -> DoubleStream.of(-level, level))
                .sorted()
                .boxed()
                .toList();
        return options.withPresets(Map.of("levels", levels));
    }
}
