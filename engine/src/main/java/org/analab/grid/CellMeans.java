package org.analab.grid;

import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.linear.Vectors;

/** Averages a fine field over the cells of a coarser grid. A cell reaches halfway to the neighbouring points. */
final class CellMeans {
    /** A field counts as finer if a cell spans this many of its steps, so that a shifted grid is not smoothed. */
    private static final double FINER = 1.5;
    /** The most samples along one side of a cell, which bounds the work where a pole stretches the fine grid. */
    private static final int MOST_SAMPLES = 2048;

    private final Field fine;
    private final Grid from;
    private final Grid to;

    private CellMeans(Field fine, Grid to) {
        this.fine = fine;
        this.from = fine.getGrid();
        this.to = to;
    }

    /** The means. A point keeps its interpolated value where the field is no finer, and stays masked outside it. */
    static double[] of(Field fine, Field interpolated) {
        double[] values = interpolated.getValues();
        Grid to = interpolated.getGrid();
        if (to.levels().isEmpty() && to.nx() > 1 && (to.ny() > 1 || to.kind() == Grid.Kind.LINE)) {
            CellMeans means = new CellMeans(fine, to);
            Parallel.blocks(values.length, 256, (first, end) -> {
                Monitor.checkCancelled();
                for (int cell = first; cell < end; cell++) {
                    values[cell] = means.at(cell, values[cell]);
                }
            });
        }
        return values;
    }

    /** Samples the cell as densely as the field has points, and takes the nearest point for each sample. */
    private double at(int cell, double interpolated) {
        int i = cell % to.nx();
        int j = cell / to.nx();
        Location centre = from.locate(to.position(cell)).orElse(null);
        if (centre == null) {
            return interpolated;
        }
        double[] alongX = stride(centre, i, j, 1, 0);
        double[] alongY = stride(centre, i, j, 0, 1);
        double lengthX = Math.hypot(alongX[0], alongX[1]);
        double lengthY = Math.hypot(alongY[0], alongY[1]);
        if (Math.max(lengthX, lengthY) < FINER) {
            return interpolated;
        }
        int across = samples(lengthX);
        int up = samples(lengthY);
        double sum = 0;
        int count = 0;
        for (int b = 0; b < up; b++) {
            double v = (b + 0.5) / up - 0.5;
            for (int a = 0; a < across; a++) {
                double u = (a + 0.5) / across - 0.5;
                double value =
                        nearest(centre.i() + u * alongX[0] + v * alongY[0], centre.j() + u * alongX[1] + v * alongY[1]);
                if (!Double.isNaN(value)) {
                    sum += value;
                    count++;
                }
            }
        }
        return count == 0 ? interpolated : sum / count;
    }

    /** Two for each step, so that a point on the cell's edge counts half. Few steps get more, to keep the cell centred. */
    private static int samples(double steps) {
        int whole = (int) Math.ceil(Math.min(steps, MOST_SAMPLES / 2.0) - 1e-6);
        return Math.max(1, whole * (whole < 5 ? 4 : 2));
    }

    /** One step of the coarse grid in the indices of the fine one, measured over a short way inside that. */
    private double[] stride(Location centre, int i, int j, int di, int dj) {
        double[] sum = new double[2];
        int sides = 0;
        for (double part : new double[] {-0.01, 0.01}) {
            Location near =
                    from.locate(to.position(i + part * di, j + part * dj, 0)).orElse(null);
            if (near != null) {
                sum[0] += Points.shortest(near.i() - centre.i(), from.xAxis().wraps() ? from.nx() : 0) / part;
                sum[1] += Points.shortest(near.j() - centre.j(), from.yAxis().wraps() ? from.ny() : 0) / part;
                sides++;
            }
        }
        return Vectors.scaled(1.0 / Math.max(1, sides), sum);
    }

    private double nearest(double i, double j) {
        int column = index(i, from.xAxis());
        int row = index(j, from.yAxis());
        return column < 0 || row < 0 ? Double.NaN : fine.getAt(row * from.nx() + column);
    }

    private static int index(double fractional, Axis axis) {
        int index = (int) Math.floor(fractional + 0.5);
        return axis.wraps() ? Math.floorMod(index, axis.size()) : index < axis.size() ? index : -1;
    }
}
