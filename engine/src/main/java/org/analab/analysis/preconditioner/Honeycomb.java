package org.analab.analysis.preconditioner;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.analab.analysis.preconditioner.Polygon.Colour;

/**
 * Hexagons with a corner at the top. Their centres and corners lie on a lattice whose steps are half a hexagon's width
 * and a third of the distance between rows.
 *
 * @param columns the steps after which the lattice comes round again, or 0; likewise the rows
 */
record Honeycomb(double dx, double dy, int columns, int rows) {
    private static final int[][] CORNERS = {{1, -1}, {1, 1}, {0, 2}, {-1, 1}, {-1, -1}, {0, -2}};

    /** A place on the lattice. */
    record Spot(int i, int j) {
        /** Of a corner. */
        Colour colour() {
            return Math.floorMod(j, 3) == 1 ? Colour.BLUE : Colour.GREEN;
        }
    }

    /** At least three hexagons span a period, so that none meets itself or another twice. */
    static Honeycomb of(Sheet sheet, double width) {
        double dx = width / 2;
        double dy = dx / Math.sqrt(3);
        double periodX = sheet.x().period();
        double periodY = sheet.y().period();
        int columns = periodX == 0 ? 0 : 2 * (int) Math.max(3, Math.round(periodX / dx / 2));
        int rows = periodY == 0 ? 0 : 6 * (int) Math.max(2, Math.round(periodY / dy / 6));
        return new Honeycomb(columns == 0 ? dx : periodX / columns, rows == 0 ? dy : periodY / rows, columns, rows);
    }

    double x(Spot spot) {
        return spot.i * dx;
    }

    double y(Spot spot) {
        return spot.j * dy;
    }

    private Spot spot(int i, int j) {
        return new Spot(columns == 0 ? i : Math.floorMod(i, columns), rows == 0 ? j : Math.floorMod(j, rows));
    }

    List<Spot> corners(Spot centre) {
        return Arrays.stream(CORNERS)
                .map(step -> spot(centre.i + step[0], centre.j + step[1]))
                .toList();
    }

    /** The centre of each hexagon that covers some of the sheet, and the observations in it. */
    Map<Spot, int[]> cells(Sheet sheet) {
        Map<Spot, IntStream.Builder> members = new LinkedHashMap<>();
        for (int row = 0; (3 * row - 2) * dy <= sheet.y().extent(); row++) {
            for (int i = row % 2; (i - 1) * dx <= sheet.x().extent(); i += 2) {
                members.put(spot(i, 3 * row), IntStream.builder());
            }
        }
        for (int p = 0; p < sheet.size(); p++) {
            Spot centre = nearest(sheet.x().positions()[p] / dx, sheet.y().positions()[p] / dy);
            members.computeIfAbsent(centre, key -> IntStream.builder()).add(p);
        }
        Map<Spot, int[]> cells = new LinkedHashMap<>();
        members.forEach((centre, own) -> cells.put(centre, own.build().toArray()));
        return cells;
    }

    /** Of the nearest centres in the even rows and in the odd ones, the nearer. */
    private Spot nearest(double i, double j) {
        int evenI = 2 * (int) Math.round(i / 2);
        int evenJ = 6 * (int) Math.round(j / 6);
        int oddI = 2 * (int) Math.floor(i / 2) + 1;
        int oddJ = 6 * (int) Math.floor(j / 6) + 3;
        boolean even = 3 * Math.pow(i - evenI, 2) + Math.pow(j - evenJ, 2)
                <= 3 * Math.pow(i - oddI, 2) + Math.pow(j - oddJ, 2);
        return even ? spot(evenI, evenJ) : spot(oddI, oddJ);
    }
}
