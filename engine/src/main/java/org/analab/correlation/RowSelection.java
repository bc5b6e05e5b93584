package org.analab.correlation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All or some of a grid's points, row by row: where the values of a vector lie. */
public final class RowSelection {
    private final int nx;
    private final int[] starts;
    private final int @Nullable [] points;

    private RowSelection(int nx, int ny, int @Nullable [] points) {
        this.nx = nx;
        this.points = points;
        starts = new int[ny + 1];
        for (int j = 1; j <= ny; j++) {
            int found = points == null ? j * nx : Arrays.binarySearch(points, j * nx);
            starts[j] = found >= 0 ? found : -found - 1;
        }
    }

    public static RowSelection all(int nx, int ny) {
        return new RowSelection(nx, ny, null);
    }

    /** The points ascend. */
    public static RowSelection of(int[] points, int nx, int ny) {
        return new RowSelection(nx, ny, points);
    }

    public int size() {
        return starts[starts.length - 1];
    }

    public int rows() {
        return starts.length - 1;
    }

    /** Where row j begins in the vector; it ends where the next begins. */
    public int start(int j) {
        return starts[j];
    }

    public boolean isEmpty(int j) {
        return starts[j] == starts[j + 1];
    }

    /** Copies row j of the vector into a row of zeros. */
    public void load(int j, double[] vector, double[] row) {
        int[] chosen = points;
        if (chosen == null) {
            System.arraycopy(vector, starts[j], row, 0, nx);
            return;
        }
        for (int p = starts[j]; p < starts[j + 1]; p++) {
            row[chosen[p] - j * nx] = vector[p];
        }
    }

    /** Copies the selected values of row j into the vector. */
    public void store(int j, double[] row, double[] vector) {
        int[] chosen = points;
        if (chosen == null) {
            System.arraycopy(row, 0, vector, starts[j], nx);
            return;
        }
        for (int p = starts[j]; p < starts[j + 1]; p++) {
            vector[p] = row[chosen[p] - j * nx];
        }
    }
}
