package org.analab.plot.map;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.PlacedField;

/**
 * The field whose colours fill a map or a section, and what else is shown of it.
 *
 * @param entries of a small matrix, the rows of texts to write in its cells
 */
public record FieldLayer(PlacedField placed, boolean isolines, boolean highsAndLows, List<List<String>> entries) {
    public FieldLayer(PlacedField placed, boolean isolines, boolean highsAndLows) {
        this(placed, isolines, highsAndLows, List.of());
    }

    /** All of them, or none if one is too wide for its cell. */
    void writeEntries(Canvas canvas, Function<double[], Color> ground) {
        Rectangle2D area = canvas.area();
        boolean fit = entries.stream()
                .allMatch(row -> row.stream()
                        .allMatch(text -> Theme.width(text, Theme.SMALL) + 2 < area.getWidth() / row.size()));
        for (int row = 0; fit && row < entries.size(); row++) {
            for (int column = 0; column < entries.get(row).size(); column++) {
                double[] at = canvas.place(column, row);
                Color ink = Theme.on(ground.apply(at));
                Theme.centred(canvas.g(), entries.get(row).get(column), Theme.SMALL, ink, at[0], at[1]);
            }
        }
    }
}
