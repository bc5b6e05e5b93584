package org.analab.covariance;

import org.analab.core.AnalabException;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.core.Units;
import org.analab.grid.Axis;
import org.analab.grid.Grid;
import org.analab.grid.Interpolation;
import org.analab.grid.Points;
import org.analab.grid.State;
import org.jspecify.annotations.Nullable;

/** The geostrophic wind at a grid point as weights on the mass field: centred differences, one-sided at an edge. */
final class Balance {
    private static final double EARTH_ROTATION = 7.292115e-5;
    private static final double AIR_DENSITY = 1.225;
    /** In degrees: nearer the equator than this, 1/f fades to zero. */
    private static final double TROPICS = 15;

    private final Grid grid;
    private final int uOffset;
    private final int vOffset;
    private final double uScale;
    private final double vScale;
    private final int yDirection;
    /** For each cell: the wind for a unit difference along x and along y, then the cosine and sine of its rotation. */
    private final double[][] cells;

    /** For the first and the last row, if it is a pole. */
    private final @Nullable PolarGradient[] poles = new PolarGradient[2];

    private final double[] polarInverseCoriolis = new double[2];

    Balance(Geostrophic model, State state) {
        grid = state.grid();
        requireSuitable(model, grid);
        int u = state.variable(model.u());
        int v = state.variable(model.v());
        uOffset = state.offset(u);
        vOffset = state.offset(v);
        double strength = model.coupling() * toGeopotential(model, state);
        uScale = strength
                * Units.conversion("m/s", state.units().get(u), "the balanced wind")
                        .scale();
        vScale = strength
                * Units.conversion("m/s", state.units().get(v), "the balanced wind")
                        .scale();
        cells = new double[4][grid.cells()];
        Double latitude = model.latitude();
        yDirection = isMirrored(grid) ? -1 : 1;
        for (int end = 0; end < 2; end++) {
            int row = end * (grid.ny() - 1);
            poles[end] = PolarGradient.ofRow(grid, row).orElse(null);
            polarInverseCoriolis[end] = inverseCoriolis(latitude != null ? latitude : 180 * end - 90);
        }
        Parallel.blocks(grid.cells(), 8192, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                measure(
                        cell,
                        inverseCoriolis(
                                latitude != null
                                        ? latitude
                                        : grid.position(cell).y()));
            }
        });
    }

    private static void requireSuitable(Geostrophic model, Grid grid) {
        if (grid.nx() < 2 || grid.ny() < 2 || grid.isBare()) {
            throw new AnalabException(
                    "geostrophic needs gradients along two directions, in metres.",
                    "Use a geographic grid, or a plane declared in km.");
        }
        if (!grid.isGeographic() && model.latitude() == null) {
            throw new AnalabException(
                    "A plane grid has no latitude, which geostrophic needs for the Coriolis force.",
                    "Give one, like geostrophic(..., latitude: 45).");
        }
    }

    /** Whether y runs to the right of x, as in a file whose rows go from north to south. */
    private static boolean isMirrored(Grid grid) {
        if (grid.kind() != Grid.Kind.PROJECTED) {
            return false;
        }
        int cell = (grid.ny() - 1) / 2 * grid.nx() + (grid.nx() - 1) / 2;
        Points p = grid.points(new int[] {cell, cell + 1, cell + grid.nx()}, null);
        double volume = 0;
        for (int a = 0; a < 3; a++) {
            volume += p.x()[a] * (p.y()[(a + 1) % 3] * p.z()[(a + 2) % 3] - p.y()[(a + 2) % 3] * p.z()[(a + 1) % 3]);
        }
        return volume < 0;
    }

    /** What turns the mass variable into m²/s². */
    private static double toGeopotential(Geostrophic model, State state) {
        String units = state.units().get(state.variable(model.mass()));
        for (String known : units.isEmpty() ? new String[0] : new String[] {"Pa", "m"}) {
            if (Units.convertible(units, known)) {
                double scale = Units.conversion(units, known, model.mass()).scale();
                return scale * (known.equals("m") ? Units.GRAVITY : 1 / AIR_DENSITY);
            }
        }
        throw new AnalabException(
                "geostrophic needs a pressure or a height, but " + Text.quote(model.mass())
                        + (units.isEmpty() ? " has no units." : " is in " + Text.quote(units) + "."),
                "Declare its background with units: 'hPa', 'Pa' or 'm'.");
    }

    private static double inverseCoriolis(double latitude) {
        double taper = Math.sin(Math.PI / 2 * Math.min(1, Math.abs(latitude) / TROPICS));
        return latitude == 0 ? 0 : taper * taper / (2 * EARTH_ROTATION * Math.sin(Math.toRadians(latitude)));
    }

    private void measure(int cell, double inverseCoriolis) {
        for (int direction = 0; direction < 2; direction++) {
            Points three =
                    grid.points(new int[] {neighbour(cell, direction, -1), cell, neighbour(cell, direction, 1)}, null);
            double span = Math.sqrt(three.squaredDistance(0, three, 1)) + Math.sqrt(three.squaredDistance(1, three, 2));
            // The points of a pole's row coincide.
            cells[direction][cell] = span < 1e-3 ? 0 : (direction == 0 ? 1 : yDirection) * inverseCoriolis / span;
        }
        double rotation = grid.rotation(cell);
        cells[2][cell] = Math.cos(rotation);
        cells[3][cell] = Math.sin(rotation);
    }

    private int neighbour(int point, int direction, int step) {
        Axis axis = direction == 0 ? grid.xAxis() : grid.yAxis();
        int stride = direction == 0 ? 1 : grid.nx();
        int at = point / stride % axis.size();
        int next = axis.wraps()
                ? Math.floorMod(at + step, axis.size())
                : Math.max(0, Math.min(axis.size() - 1, at + step));
        return point + (next - at) * stride;
    }

    /** The weights on the mass field's points that give one entry of the state; none unless it is a wind. */
    void weights(int stateIndex, Interpolation.Weights weights) {
        boolean eastward = stateIndex >= uOffset && stateIndex < uOffset + grid.size();
        int point = stateIndex - (eastward ? uOffset : vOffset);
        if (point < 0 || point >= grid.size()) {
            return;
        }
        int cell = point % grid.cells();
        int end = cell < grid.nx() ? 0 : cell >= grid.cells() - grid.nx() ? 1 : -1;
        PolarGradient pole = end < 0 ? null : poles[end];
        if (pole != null) {
            pole.weights(point, !eastward, polarInverseCoriolis[end] * (eastward ? -uScale : vScale), weights);
            return;
        }
        double cos = cells[2][cell];
        double sin = cells[3][cell];
        difference(point, 0, cells[0][cell] * (eastward ? -sin * uScale : cos * vScale), weights);
        difference(point, 1, cells[1][cell] * (eastward ? -cos * uScale : -sin * vScale), weights);
    }

    private void difference(int point, int direction, double weight, Interpolation.Weights weights) {
        if (weight != 0) {
            weights.add(neighbour(point, direction, 1), weight);
            weights.add(neighbour(point, direction, -1), -weight);
        }
    }
}
