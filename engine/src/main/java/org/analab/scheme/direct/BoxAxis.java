package org.analab.scheme.direct;

import java.util.stream.IntStream;
import org.analab.grid.Axis;
import org.analab.grid.Points;

/**
 * One axis cut into equal strips, which overlap and are blended.
 *
 * @param overlap how far each strip reaches beyond its edges, in grid steps
 */
record BoxAxis(Axis axis, int count, double overlap) {
    private double width() {
        return (double) axis.size() / count;
    }

    /** How far a fractional index lies outside a strip; negative inside. The grid's own edge does not count. */
    private double beyond(int strip, double index) {
        double offset = Points.shortest(index + 0.5 - (strip + 0.5) * width(), axis.wraps() ? axis.size() : 0);
        boolean open = !axis.wraps() && (offset < 0 ? strip == 0 : strip == count - 1);
        return count == 1 ? Double.NEGATIVE_INFINITY : (open ? 0 : Math.abs(offset)) - width() / 2;
    }

    /** The strip that a place is in. */
    int home(double index) {
        return (int) ((index + 0.5) / width()) % count;
    }

    /** Whether a strip uses an observation at this place. */
    boolean reaches(int strip, double index) {
        return home(index) == strip || beyond(strip, index) < overlap;
    }

    /** A strip's share of a grid point. It falls smoothly to zero at the end of the overlap, and the shares add to 1. */
    double share(int strip, int point) {
        double own = fade(strip, point);
        return own == 0
                ? 0
                : own
                        / IntStream.range(0, count)
                                .mapToDouble(other -> fade(other, point))
                                .sum();
    }

    private double fade(int strip, int point) {
        if (overlap == 0) {
            return home(point) == strip ? 1 : 0;
        }
        double t = Math.max(0, Math.min(1, (overlap - beyond(strip, point)) / (2 * overlap)));
        return t * t * (3 - 2 * t);
    }

    /** Every grid point's share. */
    double[] shares(int strip) {
        return IntStream.range(0, axis.size())
                .mapToDouble(point -> share(strip, point))
                .toArray();
    }
}
