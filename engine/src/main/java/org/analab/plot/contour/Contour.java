package org.analab.plot.contour;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.analab.plot.drawing.Polyline;

/**
 * The region of a surface at or above one level, by marching squares. Everything masked or beyond the edge counts as
 * below, so every ring closes; the isolines are the parts of the rings that cross between two values.
 */
public final class Contour {
    /** Corners of a cell, anticlockwise; side s runs from corner s to the next. */
    private static final int[] DI = {0, 1, 1, 0};

    private static final int[] DJ = {0, 0, 1, 1};

    private final Surface surface;
    private final double level;
    private final int nx;
    private final int ny;
    private final BitSet visited = new BitSet();
    private final List<Polyline> rings = new ArrayList<>();
    private final List<Polyline> isolines = new ArrayList<>();

    public Contour(Surface surface, double level) {
        this.surface = surface;
        this.level = level;
        nx = surface.x().size();
        ny = surface.y().size();
        double[] values = surface.values();
        for (int j = 0; j < ny; j++) {
            boolean inside = false;
            for (int i = 0; i <= nx; i++) {
                boolean next = i < nx && values[j * nx + i] >= level;
                if (inside && !next && !visited.get(j * nx + i - 1)) {
                    trace(i - 1, j);
                }
                inside = next;
            }
        }
    }

    /** To be filled by the even-odd rule. */
    public List<Polyline> rings() {
        return rings;
    }

    public List<Polyline> isolines() {
        return isolines;
    }

    private double value(int i, int j) {
        return i < 0 || j < 0 || i >= nx || j >= ny ? Double.NaN : surface.values()[j * nx + i];
    }

    private double corner(int i, int j, int corner) {
        return value(i + DI[corner & 3], j + DJ[corner & 3]);
    }

    /** Walks from cell to cell with the region on its left, entering each by a side that runs out of the region. */
    private void trace(int startI, int startJ) {
        Polyline ring = new Polyline();
        Polyline line = new Polyline();
        int i = startI;
        int j = startJ;
        int side = 0;
        cross(i, j, side, ring, line);
        do {
            if (side == 0) {
                visited.set(j * nx + i);
            }
            int exit = exit(i, j, side);
            i += exit == 1 ? 1 : exit == 3 ? -1 : 0;
            j += exit == 2 ? 1 : exit == 0 ? -1 : 0;
            side = (exit + 2) & 3;
            cross(i, j, side, ring, line);
        } while (i != startI || j != startJ || side != 0);
        rings.add(ring);
        line.pieces().stream().filter(piece -> piece.size() > 1).forEach(isolines::add);
    }

    private int exit(int i, int j, int side) {
        boolean opposite = corner(i, j, side + 2) >= level;
        boolean behind = corner(i, j, side + 3) >= level;
        // At a saddle, the middle of the cell decides which corners are joined.
        boolean joined = behind || (corner(i, j, 0) + corner(i, j, 1) + corner(i, j, 2) + corner(i, j, 3)) / 4 >= level;
        return (side + (opposite && joined ? 1 : behind ? 2 : 3)) & 3;
    }

    private void cross(int i, int j, int side, Polyline ring, Polyline line) {
        int next = (side + 1) & 3;
        double inside = corner(i, j, side);
        double outside = corner(i, j, next);
        double t = Double.isNaN(outside) ? 0 : (inside - level) / (inside - outside);
        double x = surface.x().at(i + DI[side] + t * (DI[next] - DI[side]));
        double y = surface.y().at(j + DJ[side] + t * (DJ[next] - DJ[side]));
        ring.add(x, y);
        line.add(Double.isNaN(outside) ? Double.NaN : x, y);
    }
}
