package org.analab.dsl.session;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.IntSupplier;
import org.analab.core.Text;

/** A console whose errors, and perhaps results, go to a terminal. Long work shows a bar that leaves no trace. */
public final class TerminalConsole extends Console {
    private static final long QUIET_NANOS = 400_000_000;
    private static final long FRAME_NANOS = 100_000_000;
    private static final int BAR = 20;
    private static final int USUAL_COLUMNS = 80;

    private final IntSupplier columns;
    private final boolean interactive;
    private final PrintWriter clearingOut;
    private int frames;
    private int drawn;
    private boolean midLine;

    /** The columns are those of the results' terminal, or 0 if only the errors have one. */
    public TerminalConsole(PrintWriter out, PrintWriter err, IntSupplier columns, boolean interactive) {
        super(out, err);
        this.columns = columns;
        this.interactive = interactive;
        this.clearingOut = new PrintWriter(
                new FilterWriter(out) {
                    @Override
                    public void write(String text, int start, int length) throws IOException {
                        beforePrinting(length > 0 && text.charAt(start + length - 1) != '\n');
                        super.write(text, start, length);
                    }
                },
                true);
    }

    @Override
    public PrintWriter out() {
        return clearingOut;
    }

    @Override
    public int columns() {
        return columns.getAsInt();
    }

    @Override
    public boolean isInteractive() {
        return interactive;
    }

    @Override
    public void warn(String message) {
        say(message, "\033[33m");
    }

    @Override
    public void error(String message) {
        say(message, "\033[31m");
    }

    @Override
    protected synchronized void progress(String task, long done, long total, double residual) {
        if (!midLine && isFrameDue(QUIET_NANOS, FRAME_NANOS)) {
            String line = line(task, done, total, residual);
            int room = (columns() > 0 ? columns() : USUAL_COLUMNS) - 1;
            draw(line.substring(0, Math.min(line.length(), room)));
        }
    }

    @Override
    protected synchronized void rest() {
        erase();
        super.rest();
        if (midLine && interactive) {
            out().println();
        }
        midLine = false;
    }

    /** With no end in sight, a block goes to and fro. */
    private String line(String task, long done, long total, double residual) {
        int filled = total > 0 ? (int) Math.min(BAR, BAR * done / total) : 3;
        int before = total > 0 ? 0 : Math.abs((frames++ + BAR - filled) % (2 * (BAR - filled)) - (BAR - filled));
        String bar = ".".repeat(before) + "#".repeat(filled) + ".".repeat(BAR - before - filled);
        return Text.safe(task) + " [" + bar + "] " + count(done, total, residual);
    }

    private synchronized void say(String text, String colour) {
        erase();
        String message = WideText.wrapSentences(text, columns() - 1);
        int label = message.startsWith("Error:") || message.startsWith("Warning:") ? message.indexOf(':') + 1 : 0;
        err().println(
                        isColoured() && label > 0
                                ? colour + message.substring(0, label) + "\033[0m" + message.substring(label)
                                : message);
        err().flush();
    }

    private synchronized void beforePrinting(boolean leavesLineOpen) {
        erase();
        midLine = leavesLineOpen && columns() > 0;
    }

    private void erase() {
        if (drawn > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        err().append("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r")
                .flush();
        drawn = line.length();
    }
}
