package org.analab.io.gridded;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.Levels;
import org.analab.io.dataset.FileTime;
import org.analab.io.dataset.Mesh;
import org.analab.io.dataset.Slice;
import org.analab.io.dataset.StoredVariable;
import org.jspecify.annotations.Nullable;

/** Makes a field of a variable's chosen slices, and keeps note of what was done to it. */
final class FieldReader {
    private final Selection selection;
    private final Set<String> notes = new LinkedHashSet<>();

    FieldReader(Selection selection) {
        this.selection = selection;
    }

    /** What the field's name, units and time do not say. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    /** With its land masked, and pointing east or north if it is a component of a vector. */
    Field field(StoredVariable stored, List<Slice> slices) throws IOException {
        Slice first = slices.get(0);
        Quantity period = first.period();
        notes.add(stored.remark());
        notes.add(period == null ? "" : "over " + period.inWords().replaceFirst("^(1 \\w+)s", "$1"));
        FileTime time = first.time();
        notes.add(time == null || time.instant().isPresent() ? "" : "for " + time);
        notes.remove("");
        Field field = read(stored, slices, true);
        StoredVariable.GridWind wind = stored.gridWind();
        return wind == null || field.getGrid().kind() != Grid.Kind.PROJECTED
                ? field
                : turnedToEarth(field, wind, first.member());
    }

    Field read(StoredVariable stored, List<Slice> slices, boolean masksLand) throws IOException {
        Mesh mesh = stored.meshOf(slices.get(0));
        Grid grid =
                withLevels(mesh.grid(), selection.gridLevels(stored, StoredVariable.distinct(slices, Slice::level)));
        double[] values = new double[grid.size()];
        for (int k = 0; k < slices.size(); k++) {
            Monitor.checkCancelled();
            mesh.arrange(slices.get(k).values().read(), values, k * grid.cells());
        }
        if (masksLand) {
            new LandMask(selection, stored, grid, values)
                    .apply(slices)
                    .ifPresent(mask -> notes.add("land masked by " + mask));
        }
        UndeclaredFill.mask(values, selection.what(stored));
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new AnalabException(
                    "Every value of " + selection.what(stored) + " is missing.",
                    "Choose another time, level or member, or fetch the file again.");
        }
        FileTime time = slices.get(0).time();
        return Field.wrapping(
                        grid,
                        values,
                        stored.name(),
                        Objects.requireNonNullElse(selection.choice().units, stored.units()))
                .withRole(stored.role())
                .withTime(time == null ? null : time.instant().orElse(null));
    }

    static Grid withLevels(Grid horizontal, Levels levels) {
        return horizontal.kind() == Grid.Kind.COLUMN ? Grid.column(levels) : horizontal.withLevels(levels);
    }

    /** A vector along a projected grid's axes takes both its components to point east or north. */
    private Field turnedToEarth(Field own, StoredVariable.GridWind wind, @Nullable Integer member) throws IOException {
        StoredVariable.GridWind wanted = new StoredVariable.GridWind(wind.pair(), !wind.alongX(), wind.wind());
        StoredVariable partner = selection.contents().variables().stream()
                .filter(stored -> wanted.equals(stored.gridWind()))
                .findFirst()
                .orElse(null);
        Field other = partner == null ? null : read(partner, selection.slices(partner, member, false), true);
        Grid grid = own.getGrid();
        if (other == null || !other.getGrid().equals(grid) || !other.validTime().equals(own.validTime())) {
            String cause =
                    Text.quote(own.getName()) + " in " + selection.contents().source()
                            + (wind.wind() ? " is a wind" : " points")
                            + " along the grid's axes, and its other component is not there to turn it with.";
            String fix = "Put both components in one file, on the same points.";
            if (wind.wind()) {
                throw new AnalabException(cause, fix);
            }
            Monitor.current().warn(cause + " " + fix);
            return own;
        }
        double[] turned = new double[grid.size()];
        for (int cell = 0; cell < grid.cells(); cell++) {
            double angle = grid.rotation(cell);
            double cos = Math.cos(angle);
            double sin = wind.alongX() ? -Math.sin(angle) : Math.sin(angle);
            for (int at = cell; at < turned.length; at += grid.cells()) {
                turned[at] = cos * own.getAt(at) + sin * other.getAt(at);
            }
        }
        notes.add("turned to " + (wind.alongX() ? "east" : "north"));
        return own.holding(turned);
    }
}
