package org.analab.dsl.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.analab.core.Lazy;
import org.analab.dsl.script.ScriptFailure;
import org.analab.dsl.script.WarmUp;
import org.analab.dsl.session.Installation;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/** The interactive shell, at a terminal or on piped input. No input ends it but a request to leave. */
public final class Shell {
    private static final int LOOKAHEAD = 8192;

    private final Session session;
    private final boolean debug;
    private final Worker worker;
    // Groovy starts behind the prompt, while the user reads and types.
    private final Lazy<Evaluator> evaluator;
    private int linesRead;
    private boolean failed;

    public Shell(Session session, boolean debug) {
        this.session = session;
        this.debug = debug;
        this.worker = new Worker(session);
        this.evaluator = new Lazy<>(() -> session.getConsole().isInteractive()
                ? Evaluator.rehearsed(session, worker)
                : new Evaluator(session, worker));
    }

    /** Runs until the user leaves. The history is kept in the given file. */
    void converse(Terminal terminal, Path history) {
        LineReader editor =
                Editor.on(terminal, history, session, () -> evaluator.get().scope());
        terminal.handle(Terminal.Signal.INT, signal -> worker.interrupt());
        session.getOut().println("Analab " + Installation.version() + ", a laboratory for data assimilation");
        session.getOut().println("New here? Type  demo  then  a = analyze oi  then  plot a");
        session.getOut().println("help lists the words, :help the shell's commands. Tab completes; Ctrl-D leaves.");
        WarmUp.inBackground(evaluator::get);
        while (true) {
            try {
                if (!accept(editor.readLine(Editor.prompt(session.getConsole())))) {
                    return;
                }
            } catch (UserInterruptException e) {
                // Ctrl-C at the prompt only drops the line.
                failed = false;
            } catch (EndOfFileException e) {
                return;
            }
        }
    }

    /** Runs piped input to its end, and tells whether its last statement succeeded. */
    public boolean read(BufferedReader input) throws IOException {
        WarmUp.before("a = analyze oi(nearest: 50), quiet: true");
        StringBuilder statement = new StringBuilder();
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            statement.append(line.replace("\uFEFF", "")).append('\n');
            if (!Statements.isUnfinished(statement.toString()) && !sequelFollows(input)) {
                if (!accept(statement.toString())) {
                    return !failed;
                }
                statement.setLength(0);
            }
        }
        accept(statement.toString());
        return !failed;
    }

    /** Looks only at what has arrived, since a program may be waiting for an answer before it sends more. */
    private static boolean sequelFollows(BufferedReader input) throws IOException {
        input.mark(LOOKAHEAD);
        StringBuilder next = new StringBuilder();
        while (next.length() < LOOKAHEAD - 1 && input.ready()) {
            int c = input.read();
            if (c < 0 || (c == '\n' && !next.toString().isBlank())) {
                break;
            }
            next.append((char) c);
        }
        input.reset();
        return Statements.isSequel(next.toString().stripTrailing());
    }

    /** Whether the shell goes on. A pasted script stops at its first failure. */
    private boolean accept(String input) {
        int linesBefore = linesRead;
        linesRead += Math.max(1, (int) input.lines().count());
        List<String> statements =
                Statements.split(input.replace("\r\n", "\n").replace('\r', '\n').stripTrailing());
        for (int i = 0; i < statements.size(); i++) {
            String statement = statements.get(i);
            if (Commands.isQuit(statement)) {
                return false;
            }
            if (!statement.isBlank() && !succeeds(statement, linesBefore, input)) {
                if (i + 1 < statements.size()) {
                    session.getConsole().warn("The lines after it were not run.");
                }
                break;
            }
            linesBefore += (int) (statement + "\n").lines().count();
        }
        return true;
    }

    private boolean succeeds(String statement, int linesBefore, String input) {
        try {
            evaluator.get().accept(new Source("input", statement, null, linesBefore));
            failed = false;
        } catch (RuntimeException | Error thrown) {
            ScriptFailure failure = ScriptFailure.of(thrown, evaluator.get().scope());
            String message = failure.messageAfter(session.getConsole().isInteractive() ? input : "");
            session.getConsole().error(failure.isInterrupt() ? message : "Error: " + message);
            if (debug) {
                session.getConsole().err().append(failure.trace()).flush();
            }
            failed = true;
        }
        return !failed;
    }
}
