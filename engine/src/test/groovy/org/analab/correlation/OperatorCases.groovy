package org.analab.correlation

import groovy.transform.CompileStatic
import org.analab.core.Quantity
import org.analab.grid.Axis
import org.analab.grid.Grid
import org.analab.grid.Levels
import org.analab.grid.Points
import org.analab.grid.Projection
import org.analab.linear.SparseMatrix

/** Seeded grids, and the dense formula that every operator must match. */
@CompileStatic
class OperatorCases {
    static final double KM = 1000

    /** Small grids about 10 km apart, but for the global ones. */
    static Grid grid(String name) {
        Axis x = Axis.regular(0, 10 * KM, 24)
        Axis odd = Axis.regular(0, 10 * KM, 21)
        Axis y = Axis.regular(-50 * KM, 12 * KM, 17)
        Grid regional = Grid.latLon(Axis.regular(60, 0.1, 19), Axis.regular(179, 0.2, 22))
        Levels levels = new Levels([0d, 100d, 350d, 900d].collect { new Quantity(it, Quantity.Kind.LENGTH) })
        switch (name) {
            case 'plane': return Grid.plane(x, y, false)
            case 'periodic': return Grid.plane(odd.periodic(210 * KM), y.periodic(204 * KM), false)
            case 'channel': return Grid.plane(x.periodic(240 * KM), y, false)
            case 'uneven': return Grid.plane(uneven(0, 10 * KM, 22), uneven(0, 10 * KM, 18), false)
            case 'line': return Grid.line(Axis.regular(0, 10 * KM, 300), false)
            case 'circle': return Grid.line(Axis.regular(0, 10 * KM, 77).periodic(770 * KM), false)
            case 'uneven line': return Grid.line(uneven(0, 10 * KM, 300), false)
            case 'column': return Grid.column(levels)
            case 'flat': return regional.withFlatDistance()
            case 'regional': return regional
            case 'polar cap': return Grid.latLon(Axis.regular(88.5, 0.1, 16), Axis.regular(0, 7, 25))
            case 'global': return Grid.latLon(Axis.regular(-90, 12, 16), Axis.regular(0, 14.4, 25))
            case 'uneven latitudes': return Grid.latLon(uneven(-40, 0.1, 20), Axis.regular(10, 0.1, 20))
            case 'projected': return projected(21, 19, 10 * KM)
            case 'levels': return Grid.plane(Axis.regular(0, 10 * KM, 12), y, false).withLevels(levels)
            case 'projected levels': return projected(12, 11, 10 * KM).withLevels(levels)
        }
        throw new IllegalArgumentException(name)
    }

    static Axis uneven(double first, double step, int count) {
        Axis.of((0..<count).collect { first + step * (it + 0.4d * Math.sin(1.7d * it)) } as double[])
    }

    /** Polar stereographic, with the pole near one corner. */
    static Grid projected(int nx, int ny, double step) {
        double[] lat = new double[nx * ny]
        double[] lon = new double[nx * ny]
        for (int c = 0; c < lat.length; c++) {
            double x = step * (c % nx - 2.5d)
            double y = step * (Math.floorDiv(c, nx) - 3.2d)
            lat[c] = 90 - 2 * Math.toDegrees(Math.atan(Math.hypot(x, y) / 12_742_000d))
            lon[c] = Math.toDegrees(Math.atan2(y, x))
        }
        Grid.projected(Axis.regular(0, step, nx), Axis.regular(0, step, ny), new Projection(nx, ny, lat, lon, [:]))
    }

    /** Rough ground up to 2000 m. */
    static double[] terrain(Grid grid) {
        Random random = new Random(3)
        double[] heights = new double[grid.cells()]
        Arrays.setAll(heights) { int c -> 800 * (1 + Math.sin(0.3d * (c % grid.nx()))) + 400 * random.nextDouble() }
        heights
    }

    static Points points(Grid grid, double[] terrain) {
        grid.points((0..<grid.size()) as int[], terrain)
    }

    /** Rows that each read a few neighbouring columns, some twice, and one that reads none. */
    static SparseMatrix observer(int rows, int columns) {
        Random random = new Random(5)
        SparseMatrix.Builder h = new SparseMatrix.Builder()
        for (int row = 0; row < rows; row++) {
            int first = random.nextInt(columns)
            for (int e = 0; e < row % 5; e++) {
                h.add((first + e % 3) % columns, random.nextDouble() / 2)
            }
            h.endRow()
        }
        h.build(columns)
    }

    /** The product by the formula, with zero between different groups if there are any. */
    static double[] product(Correlation c, Points targets, Points sources, double[] x, int[] groups = null) {
        double[] y = new double[targets.size()]
        for (int j = 0; j < x.length; j++) {
            for (int i = 0; x[j] != 0 && i < y.length; i++) {
                y[i] += groups == null || groups[i] == groups[j] ? c.between(targets, i, sources, j) * x[j] : 0d
            }
        }
        y
    }

    static double gap(double[] a, double[] b) {
        assert a.length == b.length
        double largest = 0
        for (int i = 0; i < a.length; i++) {
            largest = Math.max(largest, Math.abs(a[i] - b[i]))
        }
        largest
    }
}
