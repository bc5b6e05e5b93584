package org.analab.local;

import java.util.ArrayList;
import java.util.List;
import org.analab.correlation.Correlation;
import org.analab.correlation.Shape;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.observation.ErrorSource;
import org.analab.observation.ErrorTerm;
import org.analab.observation.InnovationCovariance;
import org.jspecify.annotations.Nullable;

/**
 * What "near" means for a family of observations, as its correlation functions say. Places are stretched until the
 * first function is the same in every direction, height included.
 *
 * @param scales one for each correlation function, of B or of an error term
 * @param stretched the function with two lengths by whose axes the places are stretched, if there is one
 */
public record Metric(List<Scale> scales, @Nullable Correlation stretched, boolean spherical, boolean ownHeights) {
    /** @param stretch what a difference in the places' heights counts for; 0 if height does not matter */
    record Scale(Shape shape, double length, double stretch) {}

    /** For what does not fall with distance in any known way. */
    private static final Scale EVERYWHERE = new Scale(Shape.EXPONENTIAL, Double.POSITIVE_INFINITY, 1);

    static Metric of(InnovationCovariance s, long terms, List<int[]> sets) {
        Grid grid = s.observations().state().grid();
        List<Correlation> functions = new ArrayList<>(s.background().correlations(terms));
        if (functions.size() < Long.bitCount(terms) || functions.isEmpty() || grid.kind() == Grid.Kind.COLUMN) {
            return new Metric(List.of(EVERYWHERE), null, grid.isSpherical(), true);
        }
        Correlation stretched = functions.stream()
                .filter(each -> !each.isIsotropic() && !each.wraps())
                .findFirst()
                .orElse(null);
        double unit = functions.stream()
                .mapToDouble(Metric::stretch)
                .filter(stretch -> stretch > 0)
                .findFirst()
                .orElse(1);
        List<Scale> scales = new ArrayList<>();
        for (ErrorSource source : s.sources()) {
            int[] groups = source.groups();
            if (source.term() instanceof ErrorTerm.Correlated && sets.stream().anyMatch(set -> groups[set[0]] >= 0)) {
                source.inSpace().ifPresentOrElse(functions::add, () -> scales.add(EVERYWHERE));
            }
        }
        for (Correlation each : functions) {
            double widening = stretched == null || each.equals(stretched) ? 1 : stretched.elongation();
            scales.add(new Scale(each.shape(), widening * each.length(), stretch(each) / unit));
        }
        return new Metric(scales, stretched, grid.isSpherical() && stretched == null, false);
    }

    private static double stretch(Correlation correlation) {
        return correlation.length() / correlation.verticalLength();
    }

    /** The places of some measurements, given their positions and their covariances. */
    public Points places(Points at, ObservedCovariance seen) {
        double[] heights = ownHeights ? at.height() : seen.altitudes();
        Correlation axes = stretched;
        if (axes == null) {
            return new Points(at.x(), at.y(), at.z(), heights, at.periodX(), at.periodY());
        }
        double[][] along = new double[3][at.size()];
        for (int p = 0; p < at.size(); p++) {
            for (int d = 0; d < 3; d++) {
                along[d][p] = axes.length() * axes.scaled(d, at.x()[p], at.y()[p], at.z()[p]);
            }
        }
        return new Points(along[0], along[1], along[2], heights, 0, 0);
    }

    public boolean isGaussian() {
        return scales.stream().allMatch(scale -> scale.shape == Shape.GAUSSIAN);
    }

    /** Whether near observations hide the far ones. Under a smooth function, a far city still tells of the slope here. */
    boolean screens() {
        return scales.stream().allMatch(scale -> scale.shape == Shape.EXPONENTIAL || scale.shape == Shape.SOAR);
    }

    /** 0 if no length is known. */
    public double shortestLength() {
        return scales.stream()
                .mapToDouble(Scale::length)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }

    /** How much something this far away can still tell: the root of the greatest correlation. */
    double relevance(double gap, double rise) {
        double greatest = 0;
        for (Scale scale : scales) {
            greatest = Math.max(greatest, relevance(scale, gap, rise));
        }
        return greatest;
    }

    /** The relevance of a cluster times the square of the angle that it fills: how much its inner detail can tell. */
    double detail(double gap, double rise, double radius, double halfHeight) {
        double greatest = 0;
        for (Scale scale : scales) {
            double size = norm(radius, scale.stretch * halfHeight);
            double distance = norm(gap, scale.stretch * rise);
            double angle = distance == 0 ? 1 : size / (size + distance);
            greatest = Math.max(greatest, angle * angle * relevance(scale, gap, rise));
        }
        return greatest;
    }

    private static double relevance(Scale scale, double gap, double rise) {
        double across = gap / scale.length;
        double up = scale.stretch * rise / scale.length;
        // Beyond its range Gaspari and Cohn's function is zero, but an observation's weight is not.
        Shape shape = scale.shape == Shape.GASPARI_COHN ? Shape.GAUSSIAN : scale.shape;
        return Math.sqrt(shape.ofSquared(across * across) * (up == 0 ? 1 : Math.exp(-up * up)));
    }

    private static double norm(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }
}
