package org.analab.plot.field;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.plot.chart.TableSeries;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Theme;
import org.analab.plot.map.ContourLines;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Overlay;
import org.analab.plot.panel.Series;
import org.analab.plot.view.PlacedField;
import org.analab.plot.view.View;

/** A field as contour lines over a map, such as isobars over temperature. */
public record FieldOverlay(Scene scene, Options options) implements Overlay {
    @Override
    public List<Series> series(List<String> names) {
        return List.of();
    }

    @Override
    public Optional<ContourLines> contours(View view, int order, Options panel) {
        if (view.toWorld() == null
                || scene.grid().nx() == 1
                || scene.grid().ny() == 1
                || (view.earth() != null) != scene.grid().isGeographic()) {
            throw new AnalabException(
                    "over: draws a field as contours, which needs a map with the same kind of coordinates beneath it.",
                    "Plot it as a panel of its own: plot([a, b]).");
        }
        Scene flat = scene.grid().levels().isEmpty() ? scene : scene.level(level(panel));
        PlacedField placed = PlacedField.of(flat.field(), view);
        ColourRequest request = flat.shading(
                placed.surface().values(), options.without("palette").withPresets(Map.of("levels", 10)));
        ColourScale levels =
                Objects.requireNonNull(ColourRequest.scales(List.of(request)).get(request.kind()));
        Color colour = options.text("color")
                .map(TableSeries::colour)
                .orElse(Theme.OVER_MAPS.get(order % Theme.OVER_MAPS.size()));
        // An empty label leaves the lines bare, as an ensemble's many must be.
        String label = options.text("label").filter(String::isEmpty).orElse(request.label());
        return Optional.of(new ContourLines(placed, levels, colour, label, flat.marksExtremes(options)));
    }

    /** Its own, or else that of the map. */
    private Quantity level(Options panel) {
        List<?> levels = options.list("level").isEmpty() ? panel.list("level") : options.list("level");
        if (levels.size() != 1) {
            throw new AnalabException(
                    "The field that over: draws has " + scene.grid().levels() + ".",
                    "Choose one, as in over: chart(field, level: "
                            + scene.grid().levels().values().get(0) + ").");
        }
        return ScenePanels.level(levels.get(0), scene.grid());
    }
}
