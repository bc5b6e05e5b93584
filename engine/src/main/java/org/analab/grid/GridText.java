package org.analab.grid;

import org.analab.core.Quantity;
import org.analab.core.Text;

/** A grid in one line. */
final class GridText {
    private GridText() {}

    static String describe(Grid grid) {
        String plane = grid.ny() + " x " + grid.nx() + " points";
        String horizontal = switch (grid.kind()) {
            case LAT_LON ->
                plane + ", lat " + degrees(grid.yAxis()) + ", lon " + degrees(grid.xAxis())
                        + (grid.isSpherical() ? "" : ", flat distance");
            case PROJECTED ->
                plane + ", projected, about lat " + Text.number(grid.centre().y(), 4) + ", lon "
                        + Text.number(grid.centre().x(), 4);
            case PLANE -> plane + ", x " + span(grid, grid.xAxis()) + ", y " + span(grid, grid.yAxis());
            case LINE -> Text.count(grid.nx(), "point") + ", x " + span(grid, grid.xAxis());
            case COLUMN -> "one column";
        };
        return horizontal
                + (grid.xAxis().wraps() ? ", wrapping" : "")
                + (grid.levels().isEmpty() ? "" : ", " + grid.levels());
    }

    private static String degrees(Axis axis) {
        return Text.number(axis.first()) + " to " + Text.number(axis.last());
    }

    private static String span(Grid grid, Axis axis) {
        Quantity.Kind kind = grid.isBare() ? Quantity.Kind.BARE : Quantity.Kind.LENGTH;
        return new Quantity(axis.first(), kind) + " to " + new Quantity(axis.last(), kind);
    }
}
