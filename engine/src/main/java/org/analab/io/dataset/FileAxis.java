package org.analab.io.dataset;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.grid.Axis;

/**
 * A file's coordinates along one direction, put in ascending order.
 *
 * @param order for each point of the axis, its index in the file
 */
public record FileAxis(Axis axis, int[] order) {
    /** In steps: coordinates this near to even spacing were meant to be even. */
    private static final double NEARLY_EVEN = 1e-3;

    /** Coordinates that are exact and in order already. */
    public static FileAxis exact(Axis axis) {
        return new FileAxis(axis, IntStream.range(0, axis.size()).toArray());
    }

    public static FileAxis indices(int size) {
        return exact(Axis.regular(0, 1, size));
    }

    public static FileAxis of(double[] values, String what) {
        int[] order = ascending(values, what);
        return new FileAxis(evened(pick(values, order), 0, what), order);
    }

    /** Longitudes in any convention become one ascending run, in which no meridian comes twice. */
    static FileAxis ofLongitudes(double[] values, String what) {
        double[] run = values.clone();
        boolean monotonic = true;
        for (int i = 1; i < run.length; i++) {
            run[i] -= 360 * Math.rint((run[i] - run[i - 1]) / 360);
            monotonic &= (run[i] - run[i - 1]) * (run[1] - run[0]) > 0;
        }
        if (!monotonic) {
            closeWidestGap(run);
        }
        int[] all = ascending(run, what);
        double first = run[all[0]];
        double slack = all.length < 2 ? 0 : 0.05 * (run[all[1]] - first);
        int[] order =
                Arrays.stream(all).filter(i -> run[i] < first + 360 - slack).toArray();
        double shift = first >= 180 || first < -360 ? 360 * Math.floor((first + 180) / 360) : 0;
        double[] ordered = pick(run, order);
        Arrays.setAll(ordered, i -> ordered[i] - shift);
        return new FileAxis(evened(ordered, 360, what), order);
    }

    /** An area about Greenwich that was cut from a 0 to 360 grid is stored as 0..10, 350..359. */
    private static void closeWidestGap(double[] longitudes) {
        Arrays.setAll(longitudes, i -> longitudes[i] - 360 * Math.floor(longitudes[i] / 360));
        double[] sorted = Arrays.stream(longitudes).sorted().toArray();
        double start = sorted[0];
        double widest = sorted[0] + 360 - sorted[sorted.length - 1];
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] - sorted[i - 1] > 1.001 * widest) {
                widest = sorted[i] - sorted[i - 1];
                start = sorted[i];
            }
        }
        for (int i = 0; i < longitudes.length; i++) {
            longitudes[i] += longitudes[i] < start ? 360 : 0;
        }
    }

    private static int[] ascending(double[] values, String what) {
        if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new AnalabException(
                    what + " has missing values.", "A grid needs all its coordinates: correct the file.");
        }
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    private static double[] pick(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    }

    /** Single precision leaves an even axis slightly uneven, which would bar the fast operators. */
    private static Axis evened(double[] values, double circle, String what) {
        int count = values.length;
        if (count == 1) {
            return Axis.of(values);
        }
        double step = (values[count - 1] - values[0]) / (count - 1);
        double rounding = 4 * Math.ulp((float) Math.max(circle, Math.max(-values[0], values[count - 1])));
        double tolerance = Math.min(0.05 * step, Math.max(rounding, NEARLY_EVEN * step));
        boolean even = true;
        for (int i = 1; i < count; i++) {
            if (values[i] == values[i - 1]) {
                throw new AnalabException(what + " has a value twice.", "Each point needs its own: correct the file.");
            }
            even &= Math.abs(values[i] - values[0] - i * step) <= tolerance;
        }
        boolean global = Math.abs(count * step - circle) <= Math.max(tolerance, Math.min(2e-3, 0.1 * step));
        return even ? Axis.regular(values[0], global ? circle / count : step, count) : Axis.of(values);
    }
}
