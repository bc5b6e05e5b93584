package org.analab.grid;

import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;

/** Holds the lengths that a script gives to the units of its grid. */
public final class Lengths {
    private Lengths() {}

    /** The length in metres, or as it stands on a grid in bare numbers. The option names it in an error. */
    public static double on(Grid grid, Quantity length, String option) {
        return of(grid.isBare() ? Quantity.Kind.BARE : Quantity.Kind.LENGTH, length, option);
    }

    /** The value of a quantity that must be of this kind. */
    public static double of(Quantity.Kind kind, Quantity given, String option) {
        if (given.kind() == kind) {
            return given.value();
        }
        String number = Text.number(given.inUnit());
        String cause = given.kind() == Quantity.Kind.BARE
                ? " has no unit."
                : kind == Quantity.Kind.BARE
                        ? " has a unit, but is measured against bare numbers."
                        : " has the wrong kind of unit.";
        String example = switch (kind) {
            case LENGTH -> number + ".km or " + number + ".m";
            case DURATION -> number + ".minutes or " + number + ".hours";
            case PRESSURE -> number + ".hPa";
            case BARE -> number;
        };
        throw new AnalabException(option + ": " + given + cause, "Write " + option + ": " + example + ".");
    }

    /** The distance between neighbouring points at the grid's centre, along x (direction 0) or y; 0 if it has none. */
    public static double spacing(Grid grid, int direction) {
        double i = (grid.nx() - 1) / 2.0;
        double j = (grid.ny() - 1) / 2.0;
        Position from = grid.position(i, j, 0);
        Position to = grid.position(i + 1 - direction, j + direction, 0);
        Points ends = grid.embed(new double[] {from.x(), to.x()}, new double[] {from.y(), to.y()}, new double[2]);
        return Math.sqrt(ends.squaredDistance(0, ends, 1));
    }
}
