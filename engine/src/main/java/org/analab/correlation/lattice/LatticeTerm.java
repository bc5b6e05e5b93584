package org.analab.correlation.lattice;

import java.util.Arrays;
import org.analab.core.Lazy;
import org.analab.correlation.ControlVectors;
import org.analab.correlation.Correlation;
import org.analab.correlation.GaussianNodes;
import org.analab.correlation.vertical.HeightModes;
import org.analab.linear.LinearOperator;
import org.analab.linear.Rows;
import org.analab.linear.Vectors;

/** One Gaussian between two clouds, as U Uᵀ through a lattice about a third of its length apart, in height too. */
final class LatticeTerm {
    private record Sides(Spreading targets, Spreading sources) {}

    private final GaussianTerm term;
    private final Cloud targets;
    private final Cloud sources;
    private final double tolerance;
    private final boolean onSphere;
    private final int dimensions;
    private final HeightModes heights;
    private final Lazy<Sides> sides = new Lazy<>(this::sides);

    LatticeTerm(Correlation correlation, GaussianTerm term, Cloud targets, Cloud sources, double wholeTolerance) {
        this.term = term;
        this.targets = targets;
        this.sources = sources;
        onSphere = correlation.isSpherical() && correlation.isIsotropic();
        dimensions = onSphere ? 2 : targets.dimensions(sources);
        tolerance = term.tolerance(wholeTolerance) / (dimensions == 3 ? 2 : 1);
        heights = new HeightModes(correlation, tolerance, targets.height, sources.height);
    }

    /** The time of a product in nanoseconds and the memory in doubles, both roughly. */
    record Cost(double time, double memory) {}

    Cost cost() {
        double[] middle = targets.all.centre();
        double apart = Math.sqrt(Cluster.squared(sources.all.centre(), middle[0], middle[1], middle[2]));
        double extent = apart + targets.all.radius() + sources.all.radius();
        if (extent > term.length() * CartesianLattice.extent(dimensions)) {
            return new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        Cost one = cost(targets);
        Cost other = sources == targets ? new Cost(one.time, 0) : cost(sources);
        return new Cost(one.time + other.time, one.memory + other.memory);
    }

    private Cost cost(Cloud cloud) {
        double reach = GaussianNodes.reach(tolerance);
        double across = 2 * reach * (1 + 0.8 * LatticePatch.TILE_RADIUS) / GaussianNodes.spacing(tolerance);
        double window = Math.pow(across, dimensions) * (dimensions == 1 ? 1 : Math.PI / (2 * dimensions));
        double widest = LatticePatch.TILE_RADIUS * reach * term.length();
        // The tiles of points, and the larger groups that are about as wide as a window.
        double[] counts = new double[2];
        cloud.all.split(widest, Integer.MAX_VALUE, part -> counts[0] += part.radius() <= widest ? 1 : part.size());
        cloud.all.split(
                4 * widest, Integer.MAX_VALUE, part -> counts[1] += part.radius() <= 4 * widest ? 1 : part.size());
        double nodes = counts[1] * window;
        double time = cloud.size() * (60 + window * (0.7 + 0.07 * heights.taps()))
                + counts[0] * window * (3 + heights.taps())
                + 2 * nodes * heights.count();
        return new Cost(time, counts[0] * window / 2 + nodes * (6 + 2 * heights.count()));
    }

    private Sides sides() {
        double[] middle = targets.place(targets.size() / 2);
        Lattice lattice = onSphere
                ? new SphereLattice(middle, term.length(), tolerance)
                : new CartesianLattice(middle, dimensions, term.length(), tolerance);
        Numbering numbering = new Numbering();
        Spreading first = new Spreading(targets, lattice, heights, term.weight(), numbering);
        return new Sides(
                first, sources == targets ? first : new Spreading(sources, lattice, heights, term.weight(), numbering));
    }

    /** Adds the product with each field at the sources to the matching sum at the targets. */
    void addTo(double[][] sums, double[][] fields) {
        Sides both = sides.get();
        both.targets.gather(both.sources.spread(fields), sums);
    }

    /** Its U at the targets, in their cloud's order. */
    LinearOperator root() {
        Spreading u = sides.get().targets;
        return LinearOperator.of(
                targets.size(),
                ControlVectors.count((double) u.modes() * u.nodes()),
                control -> {
                    double[][] sums = new double[1][targets.size()];
                    u.gather(Rows.split(control, u.modes()), sums);
                    return sums[0];
                },
                x -> Vectors.join(Arrays.asList(u.spread(new double[][] {x}))));
    }
}
