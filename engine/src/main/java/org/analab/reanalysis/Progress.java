package org.analab.reanalysis;

import org.analab.core.Monitor;
import org.analab.core.Text;

/** Reports how many of the times are done, and how long the rest will take at the pace so far. */
final class Progress {
    /** The first times also pay for the tables that all share, and for the compiler. */
    private static final double SETTLING_SECONDS = 3;

    private final long total;
    private final long start = System.nanoTime();
    private long settled;
    private long doneWhenSettled = -1;

    Progress(long total) {
        this.total = total;
    }

    void report(long done) {
        long now = System.nanoTime();
        if (doneWhenSettled < 0 && done > 0 && now - start > 1e9 * SETTLING_SECONDS) {
            settled = now;
            doneWhenSettled = done;
        }
        String left = doneWhenSettled < 0 || done <= doneWhenSettled
                ? ""
                : ", " + inWords((now - settled) / 1e9 / (done - doneWhenSettled) * (total - done)) + " left";
        Monitor.step("reanalyze" + left, done, total, Double.NaN);
    }

    static String inWords(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Text.number(seconds / 3600, 2) + " h";
    }
}
