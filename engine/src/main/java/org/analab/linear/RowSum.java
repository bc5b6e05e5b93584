package org.analab.linear;

/**
 * Adds multiples of rows to a target, four at a time. The JIT vectorizes only loops whose arrays share one index, so
 * the heavy work of most methods is put in this form. One thread uses it at a time.
 */
public final class RowSum {
    private final double[][] rows = new double[4][];
    private final double[] weights = new double[4];
    private double[] target = new double[0];
    private int length;
    private int waiting;

    /** Begins adding to the first entries of a target. */
    public void start(double[] newTarget, int newLength) {
        target = newTarget;
        length = newLength;
    }

    public void add(double weight, double[] row) {
        if (weight == 0) {
            return;
        }
        weights[waiting] = weight;
        rows[waiting++] = row;
        if (waiting == 4) {
            addFour(target, length, weights, rows, 0);
            waiting = 0;
        }
    }

    /** Completes the sum, and returns the target. */
    public double[] finish() {
        if (waiting > 0) {
            for (int k = waiting; k < 4; k++) {
                weights[k] = 0;
                rows[k] = rows[0];
            }
            addFour(target, length, weights, rows, 0);
            waiting = 0;
        }
        return target;
    }

    /** Adds four rows, from the first on, to the sum's first entries. Each has the weight of the same index. */
    public static void addFour(double[] sum, int length, double[] weights, double[][] rows, int first) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double wa = weights[first];
        double wb = weights[first + 1];
        double wc = weights[first + 2];
        double wd = weights[first + 3];
        for (int i = 0; i < length; i++) {
            sum[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }
}
