package org.analab.dsl.session;

import java.io.PrintWriter;
import java.io.Writer;

/** Where a session's words go: results to {@code out}; warnings, progress and errors to {@code err}. */
public class Console {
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

    public void warn(String message) {
        err.println(message);
    }

    public void error(String message) {
        err.println(message);
    }

    void progress(String task, long done, long total, double residual) {}

    /** Removes any sign of progress. */
    void rest() {}
}
