package org.analab.io.dataset;

import java.util.Arrays;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.grid.Grid;
import org.analab.grid.Projection;

/**
 * A horizontal grid, and where a file keeps each of its points.
 *
 * @param width the length of a row in the file, which may repeat a meridian
 */
public record Mesh(Grid grid, int[] columns, int[] rows, int width) {
    public static Mesh latLon(double[] lat, double[] lon, String what) {
        FileAxis y = FileAxis.of(lat, "The latitude of " + what);
        FileAxis x = FileAxis.ofLongitudes(lon, "The longitude of " + what);
        requireLatitudes(lat, what);
        return new Mesh(Grid.latLon(y.axis(), x.axis()), x.order(), y.order(), lon.length);
    }

    /** The latitudes and longitudes are in the file's order, x fastest. */
    public static Mesh projected(
            FileAxis x, FileAxis y, double[] lat, double[] lon, Map<String, Object> mapping, String what) {
        int nx = x.order().length;
        int ny = y.order().length;
        if (nx < 2
                || ny < 2
                || !Arrays.stream(lat).allMatch(Double::isFinite)
                || !Arrays.stream(lon).allMatch(Double::isFinite)) {
            throw new AnalabException(
                    "The grid of " + what + " has points with no latitude and longitude, or a single row.",
                    "Cut it to an area that lies wholly on the earth, with at least 2 x 2 points.");
        }
        requireLatitudes(lat, what);
        double[] ownLat = new double[nx * ny];
        double[] ownLon = new double[nx * ny];
        arrange(lat, x.order(), y.order(), nx, ownLat, 0);
        arrange(lon, x.order(), y.order(), nx, ownLon, 0);
        Projection projection = new Projection(nx, ny, ownLat, ownLon, mapping);
        return new Mesh(Grid.projected(x.axis(), y.axis(), projection), x.order(), y.order(), nx);
    }

    /** For a grid that lies nowhere on the earth, or whose axes are in order. */
    public static Mesh of(Grid grid, FileAxis x, FileAxis y) {
        return new Mesh(grid, x.order(), y.order(), x.order().length);
    }

    private static void requireLatitudes(double[] lat, String what) {
        for (double degrees : lat) {
            if (Math.abs(degrees) > 90 + 1e-9) {
                throw new AnalabException(
                        "The grid of " + what + " reaches latitude " + Text.number(degrees) + ".",
                        "Latitudes lie between -90 and 90: check the file's coordinates.");
            }
        }
    }

    /** Copies a layer from the file's order to the grid's. */
    public void arrange(double[] layer, double[] target, int offset) {
        arrange(layer, columns, rows, width, target, offset);
    }

    private static void arrange(double[] layer, int[] columns, int[] rows, int width, double[] target, int offset) {
        int at = offset;
        for (int row : rows) {
            for (int column : columns) {
                target[at++] = layer[row * width + column];
            }
        }
    }
}
