package org.analab.correlation.lattice;

import java.util.function.LongConsumer;
import org.analab.correlation.GaussianNodes;

/** An even lattice along the first one, two or three directions. */
final class CartesianLattice implements Lattice {
    private final double[] origin;
    private final int dimensions;
    private final int bits;
    private final double spacing;
    private final Profile kernel;

    CartesianLattice(double[] origin, int dimensions, double length, double tolerance) {
        this.origin = origin;
        this.dimensions = dimensions;
        bits = bits(dimensions);
        spacing = length * GaussianNodes.spacing(tolerance);
        double amplitude = Math.pow(4 / (Math.PI * length * length), dimensions / 4.0);
        kernel = PowerProfile.orTable(
                r -> amplitude * Math.exp(-2 * r * r / (length * length)),
                length,
                length * GaussianNodes.reach(tolerance),
                tolerance);
    }

    private static int bits(int dimensions) {
        return Math.min(31, (Long.SIZE - 1) / dimensions);
    }

    /** How many lengths from the origin the keys are sure to reach. */
    static double extent(int dimensions) {
        return Math.pow(2, bits(dimensions)) / 16;
    }

    @Override
    public Profile kernel() {
        return kernel;
    }

    @Override
    public void near(double[] place, double range, LongConsumer visitor) {
        visit(dimensions - 1, 0, place, range * range, visitor);
    }

    private void visit(int axis, long key, double[] place, double squaredRange, LongConsumer visitor) {
        double range = Math.sqrt(Math.max(0, squaredRange));
        double centre = place[axis] - origin[axis];
        long last = (long) Math.floor((centre + range) / spacing);
        for (long i = (long) Math.ceil((centre - range) / spacing); i <= last; i++) {
            long longer = (key << bits) + i + (1L << (bits - 1));
            if (axis == 0) {
                visitor.accept(longer);
            } else {
                double offset = i * spacing - centre;
                visit(axis - 1, longer, place, squaredRange - offset * offset, visitor);
            }
        }
    }

    @Override
    public double[] node(long key) {
        double[] node = {origin[0], origin[1], origin[2], 1};
        for (int axis = 0; axis < dimensions; axis++) {
            long i = ((key >> (axis * bits)) & ((1L << bits) - 1)) - (1L << (bits - 1));
            node[axis] += i * spacing;
            node[3] *= Math.sqrt(spacing);
        }
        return node;
    }
}
