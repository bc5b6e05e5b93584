package org.analab.dsl.shell;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.script.ScriptFailure;
import org.analab.dsl.script.Token;
import org.analab.dsl.script.Tokens;
import org.analab.dsl.script.WarmUp;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;
import org.jline.reader.Candidate;

/** The shell for a notebook, which sends whole cells and has an editor of its own. */
public final class Cells {
    private final Worker worker;
    private final Lazy<Evaluator> evaluator;
    private volatile boolean interrupted;

    public Cells(Session session) {
        worker = new Worker(session);
        evaluator = new Lazy<>(() -> Evaluator.rehearsed(session, worker));
        WarmUp.inBackground(evaluator::get);
    }

    /**
     * Runs a cell as one input, or as several if it has the shell's commands between its lines.
     *
     * @throws ScriptFailure whatever goes wrong
     */
    public void run(String name, String cell) {
        interrupted = false;
        try {
            StringBuilder script = new StringBuilder();
            int lines = 0;
            for (String statement : Statements.each(cell.replace("\r\n", "\n").stripTrailing())) {
                if (Commands.isQuit(statement)) {
                    throw new AnalabException("A notebook does not end with exit.", "Use its Kernel menu.");
                }
                if (Commands.isCommand(statement) || SystemCommands.looksLikeOne(statement)) {
                    lines += accept(name, script.toString(), lines);
                    lines += accept(name, statement + "\n", lines);
                    script.setLength(0);
                } else {
                    script.append(statement).append('\n');
                }
            }
            accept(name, script.toString(), lines);
        } catch (RuntimeException | Error thrown) {
            throw ScriptFailure.of(thrown, evaluator.get().scope());
        }
    }

    /** Returns the number of lines. */
    private int accept(String name, String text, int linesBefore) {
        Evaluator ready = evaluator.get();
        if (interrupted) {
            throw new CancellationException();
        }
        if (!text.isBlank()) {
            ready.accept(new Source(name, text, null, linesBefore));
        }
        return (int) text.lines().count();
    }

    /** Any thread may call this. */
    public void interrupt() {
        interrupted = true;
        worker.interrupt();
    }

    public static boolean isUnfinished(String cell) {
        return Statements.isUnfinished(cell);
    }

    /** The end of the text that a completion replaces. */
    public static String stem(String beforeCursor) {
        return Completion.stem(lastStatement(beforeCursor));
    }

    public List<String> completions(String beforeCursor) {
        return new Completion(evaluator.get().scope())
                .at(lastStatement(beforeCursor)).stream()
                        .map(Candidate::value)
                        .sorted()
                        .toList();
    }

    /** A command is known by the start of its line. */
    private static String lastStatement(String text) {
        String line = text.substring(text.lastIndexOf('\n') + 1);
        return line.matches("(:|cd |ls ).*") ? line : text;
    }

    /** Prints the help of the word or variable at the cursor, or else of the word whose options are being typed. */
    public void help(String cell, int cursor) {
        List<Token> tokens = Tokens.code(cell).stream()
                .filter(token -> token.start() <= cursor)
                .toList();
        Stream<String> touched = tokens.stream()
                .filter(token -> token.end() >= cursor && !cell.startsWith(":", token.end()))
                .map(Token::text)
                .filter(name -> Lexicon.names().contains(name)
                        || evaluator.get().scope().hasVariable(name));
        List<Token> before =
                tokens.stream().filter(token -> token.end() <= cursor).toList();
        touched.findFirst()
                .or(() -> Call.around(before).map(call -> call.word().name()))
                .ifPresent(name -> evaluator.get().evaluate(Source.typed("help", "help " + name), false));
    }
}
