package org.analab.dsl.shell;

import groovy.lang.Script;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.analab.dsl.language.Scope;
import org.analab.dsl.picture.Screen;
import org.analab.dsl.script.Interpreter;
import org.analab.dsl.script.ScriptFailure;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.Folders;
import org.analab.dsl.session.Installation;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;
import org.analab.dsl.session.State;

/** Runs inputs, each wholly or not at all: one that fails leaves the experiment and the variables as they were. */
final class Evaluator {
    /** Let go of when memory runs out, so that there is room to say so. */
    private static final int RESERVE_BYTES = 4 << 20;

    private final Session session;
    private final Imports imports = new Imports();
    private final Transcript transcript = new Transcript();
    private final Interpreter interpreter;
    private final Worker worker;

    @SuppressWarnings("UnusedVariable")
    private byte[] reserve = new byte[0];

    Evaluator(Session session, Worker worker) {
        this.session = session;
        this.worker = worker;
        this.interpreter = new Interpreter(session, imports, new InterruptChecks());
        session.recordScript(() -> transcript.script(warning -> {}));
    }

    /** It first tries a session of its own, so that the user's first analysis finds everything loaded. */
    static Evaluator rehearsed(Session session, Worker worker) {
        Session scratch = new Session(Installation.home(), Console.silent());
        try {
            new Evaluator(scratch, new Worker(scratch)).evaluate(Source.typed("rehearsal", "demo\nanalyze oi"), true);
        } catch (ScriptFailure e) {
            // The samples may have been removed, which matters only to demo.
        }
        Screen.warmUp();
        return new Evaluator(session, worker);
    }

    Scope scope() {
        return interpreter.scope();
    }

    Transcript transcript() {
        return transcript;
    }

    /** Runs what was typed, which is one command or else script. */
    void accept(Source typed) {
        if (SystemCommands.isOne(typed.text(), scope())) {
            new SystemCommands(session, this).run(typed.text());
        } else if (Commands.isCommand(typed.text())) {
            new Commands(session, this).run(typed.text());
        } else {
            evaluate(typed, true);
        }
    }

    /** @throws ScriptFailure whatever goes wrong */
    void evaluate(Source source, boolean echo) {
        State state = session.state();
        Map<String, Object> variables = new LinkedHashMap<>(scope().variables());
        List<Script> definers = List.copyOf(scope().definers());
        try {
            worker.run(() -> run(source, echo));
        } catch (ExecutionException e) {
            reserve = new byte[0];
            session.restore(state);
            scope().variables().clear();
            scope().variables().putAll(variables);
            scope().definers().retainAll(definers);
            throw ScriptFailure.of(e.getCause() == null ? e : e.getCause(), scope());
        }
    }

    private void run(Source source, boolean echo) {
        Snippet snippet = new Snippet(source.text());
        String text = snippet.keepVariables().edited();
        Object value = interpreter.evaluate(source, text);
        boolean gaveValue = value != null && snippet.hasValue();
        if (value != null && gaveValue) {
            scope().setVariable("_", value);
            if (echo
                    && !snippet.endsInAssignment()
                    && !session.hasShown(value)
                    && !text.stripTrailing().endsWith(";")) {
                session.getConsole().echo(Echo.asTableIfRows(value), session.watch(() -> Echo.of(value)));
            }
        }
        imports.keep(snippet.module());
        transcript.add(source.folder() == null ? text : withFullPaths(text), gaveValue);
        if (reserve.length == 0 && Runtime.getRuntime().freeMemory() > 2L * RESERVE_BYTES) {
            reserve = new byte[RESERVE_BYTES];
        }
    }

    /** After a change of folder, the lines so far must still find the files that they read. */
    void keepFilesFound() {
        transcript.respell(this::withFullPaths);
    }

    /** A line may name a file where the saved script would not look, such as beside a loaded script. */
    private String withFullPaths(String loaded) {
        String text = loaded.replaceFirst("^#!", "//");
        Folders folders = session.folders();
        for (Map.Entry<String, Path> input : session.getInputs().entrySet()) {
            String name = input.getKey();
            Optional<Path> found = folders.searched().stream()
                    .map(folder -> folder.resolve(Folders.path(name)))
                    .filter(Files::exists)
                    .findFirst();
            if (!found.equals(Optional.of(input.getValue()))) {
                String path =
                        "'" + input.getValue().toString().replace('\\', '/').replace("'", "\\'") + "'";
                text = text.replace("'" + name + "'", path).replace('"' + name + '"', path);
            }
        }
        return text;
    }
}
