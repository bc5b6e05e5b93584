package org.analab.dsl.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.dsl.batch.SparkTask;
import org.analab.dsl.script.Interpreter;
import org.analab.dsl.script.ScriptFailure;
import org.analab.dsl.script.WarmUp;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.Installation;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;
import org.analab.dsl.session.WrongCall;
import org.analab.dsl.shell.Shell;
import org.analab.dsl.shell.SystemTerminal;
import org.analab.io.legacy.AnalabFolder;
import org.jspecify.annotations.Nullable;

/** What the command line does. */
record Command(Path workingDirectory, InputStream in, Console console) {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;
    private static final String SEE_HELP = "See analab --help.";
    private static final String USAGE = """
            Analab, a laboratory for objective analysis and data assimilation

            Usage:
              analab                            open the shell
              analab run FILE [name=value ...]  run a script, or an ANALAB params.dat
              analab -e CODE [name=value ...]   run one line
              analab examples DIR               write the scripts and samples there
              analab jupyter install [PREFIX]   register the kernel for Jupyter notebooks
              analab help WORD                  explain a word, or a term such as 3D-Var

            Options:
              --part 3/10    of reanalyze's files, write every tenth from the third
              --spark URL    give reanalyze's files to a Spark cluster
              --debug        add stack traces to errors
              -h, --help     show this help
              -V, --version  show the version

            A script reads name=value with param('name', default). analab -e help lists
            the words of the language. ANALAB_OPTS holds options for Java, such as -Xmx8g.
            The exit status is 0 on success, 1 for an error in the script or its data,
            and 2 for a wrong call.""";

    /** The exit status. */
    int execute(String... line) {
        return reporting(() -> {
            Arguments arguments = Arguments.parse(line);
            if (arguments.batch().task()) {
                SparkTask task = SparkTask.read(in);
                Command onCluster = new Command(task.folder(), in, task.console(console));
                return onCluster.reporting(() -> onCluster.execute(arguments, task));
            }
            return execute(arguments, null);
        });
    }

    private interface Work {
        int status() throws IOException;
    }

    private int reporting(Work work) {
        try {
            return work.status();
        } catch (WrongCall e) {
            console.error("Error: " + e.getMessage());
            return WRONG_CALL;
        } catch (AnalabException | IOException e) {
            console.error("Error: " + e.getMessage());
            return FAILED;
        }
    }

    private int execute(Arguments arguments, @Nullable SparkTask task) throws IOException {
        if (arguments.help() || arguments.version()) {
            console.out().println(arguments.help() ? USAGE : "Analab " + Installation.version());
            return 0;
        }
        Session session = new Session(workingDirectory, console);
        List<String> words = arguments.words();
        arguments
                .batch()
                .requireUse(arguments.code() != null
                        || (!words.isEmpty() && words.get(0).equals("run")));
        if (task == null) {
            arguments.batch().apply(session, workingDirectory, arguments.again());
        } else {
            session.getBatch().divide(task::division);
        }
        if (arguments.code() != null) {
            return run(session, Source.typed("-e", arguments.code()), words, arguments);
        }
        if (words.isEmpty()) {
            return shell(session, arguments.debug());
        }
        String command = words.get(0);
        if (command.equals("help")) {
            return run(session, Source.typed("help", String.join(" ", words)), List.of(), arguments);
        }
        if (command.equals("run") && words.size() > 1) {
            return run(session, script(session, words.get(1)), words.subList(2, words.size()), arguments);
        }
        if (command.equals("examples") && words.size() == 2) {
            Examples.write(session.output(words.get(1)), words.get(1), console);
            return 0;
        }
        if (command.equals("jupyter")) {
            JupyterCommand.execute(words.subList(1, words.size()), session);
            return 0;
        }
        throw refusal(command);
    }

    private static WrongCall refusal(String command) {
        return switch (command) {
            case "run" -> new WrongCall("run needs a file.", "Write analab run FILE.");
            case "examples" -> new WrongCall("examples needs one folder.", "Write analab examples DIR.");
            default ->
                new WrongCall(
                        "There is no command " + Text.quote(command) + ".",
                        command.contains(".")
                                ? "Did you mean analab run " + Text.safe(command) + "?"
                                : Spelling.nearest(command, List.of("run", "examples", "jupyter"))
                                        .map(near -> "Did you mean " + Text.quote(near) + "?")
                                        .orElse(SEE_HELP));
        };
    }

    private static Source script(Session session, String name) {
        Path file;
        try {
            file = session.folders().find(name);
            if (!AnalabFolder.recognises(file)) {
                return Source.read(name, file);
            }
        } catch (AnalabException e) {
            throw new WrongCall(String.valueOf(e.getMessage()), "");
        }
        // A fault in the parameters is one of the data, and no wrong call.
        String script = session.watch(() -> AnalabFolder.script(file));
        return new Source("the script of " + name, script, file.toAbsolutePath().getParent());
    }

    private int run(Session session, Source source, List<String> parameters, Arguments arguments) {
        arguments.batch().requireUse(source.text().contains("reanaly"));
        parameters.forEach(session.getParameters()::add);
        WarmUp.before(source.text());
        try {
            new Interpreter(session).runScript(source);
            arguments.batch().requireUse(session.getBatch().wasUsed());
            return session.getBatch().hasFailed() ? FAILED : 0;
        } catch (ScriptFailure failure) {
            if (session.getBatch().isTaskDone()) {
                return 0;
            }
            console.out().flush();
            console.error("Error: " + failure.getMessage());
            if (arguments.debug()) {
                console.err().append(failure.trace()).flush();
            }
            return failure.isWrongCall() ? WRONG_CALL : FAILED;
        }
    }

    private int shell(Session session, boolean debug) throws IOException {
        if (in.equals(System.in) && SystemTerminal.isPresent()) {
            SystemTerminal.converse(workingDirectory, debug);
            return 0;
        }
        return new Shell(session, debug).read(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)))
                        && !session.getBatch().hasFailed()
                ? 0
                : FAILED;
    }
}
