package org.analab.plot.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.map.FieldLayer;
import org.analab.plot.map.MapLayers;
import org.analab.plot.map.WindArrows;
import org.analab.plot.option.Options;
import org.analab.plot.panel.Overlay;
import org.analab.plot.panel.Panel;
import org.analab.plot.view.MapViews;
import org.analab.plot.view.PlacedField;
import org.analab.plot.view.View;

/** Chooses how a field is shown: as a map, a line, a section or a profile. */
public final class ScenePanels {
    private static final int MOST_LEVELS_UNASKED = 6;

    private ScenePanels() {}

    public static List<Panel> of(Scene given, Options options) {
        Scene scene = withGivenWind(given, options);
        Grid grid = scene.grid();
        if (grid.levels().isEmpty() || grid.cells() == 1) {
            return List.of(flat(scene, options));
        }
        List<Panel> panels = new ArrayList<>();
        for (Object level : options.list("level")) {
            panels.add(level(scene, level(level, grid), options));
        }
        options.get("section").ifPresent(line -> panels.add(Section.panel(scene, line, options)));
        options.get("profile")
                .ifPresent(position ->
                        panels.add(LinePanels.profile(scene, Section.position(grid, "profile", position), options)));
        if (panels.isEmpty() && grid.nz() > 1 && (grid.nx() == 1 || grid.ny() == 1)) {
            panels.add(Section.whole(scene, options));
        }
        return panels.isEmpty() ? someLevels(scene, options) : panels;
    }

    /** Every level if there are few, and otherwise some from the first to the last. */
    private static List<Panel> someLevels(Scene scene, Options options) {
        List<Quantity> levels = scene.grid().levels().values();
        int count = Math.min(levels.size(), MOST_LEVELS_UNASKED);
        return IntStream.range(0, count)
                .mapToObj(k -> levels.get((int) Math.round(k * (levels.size() - 1.0) / Math.max(1, count - 1))))
                .map(level -> level(scene, level, options))
                .toList();
    }

    /** Values change so much with height that one scale for several levels would show nothing of any. */
    private static Panel level(Scene scene, Quantity level, Options options) {
        Panel panel = flat(scene.level(level), options.without("level").withPresets(Map.of("level", level)));
        ColourRequest shading = panel.shading();
        return shading == null || scene.field().getRole() != Field.Role.VALUE
                ? panel
                : panel.withShading(shading.within(" at " + level));
    }

    public static Quantity level(Object given, Grid grid) {
        if (given instanceof Quantity level) {
            return level;
        }
        if (given instanceof Number number) {
            return new Quantity(number.doubleValue(), grid.levels().kind());
        }
        throw Options.wrong("level", given);
    }

    private static Scene withGivenWind(Scene scene, Options options) {
        if (scene.wind() != null || scene.grid().nx() == 1 || scene.grid().ny() == 1) {
            return scene;
        }
        List<?> given = options.list("wind");
        if (given.size() == 2 && given.get(0) instanceof Field u && given.get(1) instanceof Field v) {
            return scene.withWind(WindArrows.of(u.on(scene.grid()), v.on(scene.grid())));
        }
        if (given.isEmpty() || given.equals(List.of(false))) {
            return scene;
        }
        throw new AnalabException("wind: needs two fields here.", "Write it like wind: [a['u'].field, a['v'].field].");
    }

    private static Panel flat(Scene scene, Options options) {
        return scene.isLine() ? LinePanels.of(scene, options) : map(scene, options);
    }

    private static Panel map(Scene scene, Options options) {
        View view = MapViews.of(scene.grid(), options);
        PlacedField placed = PlacedField.own(scene.field(), view);
        ColourRequest shading = scene.shading(placed.surface().values(), options);
        // Two sets of lines could not be told apart.
        boolean plain =
                !shading.suitsIsolines() || Overlay.in(options).stream().anyMatch(FieldOverlay.class::isInstance);
        WindArrows wind = scene.wind();
        for (Overlay overlay : Overlay.in(options)) {
            if (wind == null
                    && overlay instanceof FieldOverlay over
                    && over.scene().grid().levels().isEmpty()) {
                wind = over.scene().wind();
            }
        }
        MapLayers layers = MapLayers.of(
                new FieldLayer(placed, options.flag("isolines", !plain), scene.marksExtremes(options)),
                view,
                scene.stations(options),
                wind == null ? null : wind.drawnAs(options),
                options);
        return Panel.of(scene.title(), view, layers, Overlay.series(options), shading, options);
    }
}
