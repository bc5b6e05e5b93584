package org.analab.dsl.session;

import java.io.PrintWriter;
import java.io.Writer;
import org.analab.core.Text;

/** Where a session's words go: results to {@code out}; warnings, progress and errors to {@code err}. */
public class Console {
    private static final long FIRST_LINE_NANOS = 5_000_000_000L;
    private static final long LONGEST_PAUSE_NANOS = 60_000_000_000L;

    private boolean working;
    private long start;
    private long nextLine;

    private final PrintWriter out;
    private final PrintWriter err;

    public Console(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** A console that shows nothing. */
    public static Console silent() {
        return new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()));
    }

    public PrintWriter out() {
        return out;
    }

    public final PrintWriter err() {
        return err;
    }

    /** The width of the terminal that shows the results; 0 if there is none, and control codes would be litter. */
    public int columns() {
        return 0;
    }

    /** Whether results may be coloured: there is a terminal, and NO_COLOR is not set. */
    public boolean isColoured() {
        return columns() > 0 && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Whether a person is at the prompt, so that a window need not keep the program alive. */
    public boolean isInteractive() {
        return false;
    }

    /** Shows the result of a word. */
    public void show(Object result) {
        println(result.toString());
    }

    /** Shows the value of an input, whose short text is given. */
    public void echo(Object value, String text) {
        println(text);
    }

    /** Prints text in which a table is folded to the width of the terminal. */
    public final void println(String text) {
        out().println(WideText.foldTables(text, columns()));
    }

    /** Empties the screen, if there is one. */
    public void clear() {
        if (columns() > 0) {
            out().append("\033[H\033[2J").flush();
        }
    }

    public void warn(String message) {
        err.println(message);
    }

    public void error(String message) {
        err.println(message);
    }

    /** A log gets a line after a few seconds of work, and then ever more seldom. */
    protected synchronized void progress(String task, long done, long total, double residual) {
        long now = System.nanoTime();
        if (!working) {
            working = true;
            start = now;
            nextLine = FIRST_LINE_NANOS;
        }
        if (now - start >= nextLine) {
            nextLine = now - start + Math.max(FIRST_LINE_NANOS, Math.min(LONGEST_PAUSE_NANOS, (now - start) / 2));
            err.println("[" + (now - start) / 1_000_000_000 + " s] " + Text.safe(task) + ": "
                    + count(done, total, residual));
            err.flush();
        }
    }

    /** For progress that is redrawn in place: whether the first quiet spell, or the last frame's time, is over. */
    protected final synchronized boolean isFrameDue(long quietNanos, long frameNanos) {
        long now = System.nanoTime();
        if (!working) {
            working = true;
            start = now;
            nextLine = quietNanos;
        }
        boolean due = now - start >= nextLine;
        nextLine = due ? now - start + frameNanos : nextLine;
        return due;
    }

    protected static String count(long done, long total, double residual) {
        return Double.isNaN(residual)
                ? done + (total > 0 ? " of " + total : "")
                : "iteration " + done + ", residual " + Text.number(residual, 2);
    }

    /** Removes any sign of progress. */
    protected synchronized void rest() {
        working = false;
    }
}
