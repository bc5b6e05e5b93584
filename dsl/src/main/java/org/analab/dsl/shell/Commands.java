package org.analab.dsl.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;
import org.analab.dsl.word.Values;
import org.analab.io.file.WholeFile;

/** The shell's own commands, which start with a colon and are no part of the language. */
record Commands(Session session, Evaluator evaluator) {
    static final List<String> NAMES = List.of(":help", ":history", ":load", ":quit", ":save", ":time", ":vars");

    private static final String SAVED = "// Saved from the Analab shell.\n";
    private static final String HELP = """
            :load FILE   runs a script here, and keeps its variables
            :save FILE   writes the lines that succeeded as a script
            :history     shows that script
            :vars        lists your variables
            :time CODE   runs a line and says how long it took
            :quit        leaves; so do exit and Ctrl-D
            ls, cd, pwd  list the folder, change it, and show it; clear empties the screen

            Tab completes, Ctrl-R searches earlier lines, and Ctrl-C stops a run.
            _ is the last value. WORD? is help WORD. A closing ; keeps a value unprinted.""";

    static boolean isCommand(String input) {
        return input.strip().matches("(?s):[a-zA-Z?].*|\\?\\w*|\\w+\\?") || isQuit(input);
    }

    static boolean isQuit(String input) {
        return input.strip().matches("(exit|quit)(\\(\\))?|:(q|quit|exit)");
    }

    void run(String input) {
        String[] parts = input.strip().split("\\s+", 2);
        String argument = parts.length > 1 ? parts[1] : "";
        if (!parts[0].startsWith(":")) {
            evaluator.evaluate(Source.typed("input", "help " + parts[0].replace("?", "")), true);
            return;
        }
        switch (parts[0]) {
            case ":help", ":h", ":?" -> help(argument);
            case ":load" -> load(fileName(":load", argument));
            case ":save" -> save(fileName(":save", argument));
            case ":history" ->
                session.getOut()
                        .append(evaluator.transcript().script(session::warn))
                        .flush();
            case ":vars" -> variables();
            case ":time" -> time(argument);
            default ->
                throw new AnalabException(
                        "There is no command " + Text.quote(parts[0]) + ".", Spelling.advice(parts[0], NAMES));
        }
    }

    private void help(String word) {
        if (word.isEmpty()) {
            session.getOut().println(HELP);
        } else {
            evaluator.evaluate(Source.typed("input", "help " + word), true);
        }
    }

    private static String fileName(String command, String argument) {
        if (argument.isEmpty()) {
            throw new AnalabException(command + " needs a file name.", "Write it like " + command + " lab.groovy.");
        }
        return argument.replaceAll("^(['\"])(.*)\\1$", "$2");
    }

    private void load(String name) {
        evaluator.evaluate(Source.read(name, session.folders().find(name)), false);
    }

    private void save(String name) {
        Path file = session.output(name);
        String script = SAVED + evaluator.transcript().script(session::warn);
        // Whatever else has this name may be the only copy of someone's work.
        if (Files.isRegularFile(file) && !isSavedOrEmpty(Source.read(name, file).text())) {
            throw new AnalabException(
                    Text.quote(name) + " exists, and was not written by :save.", "Choose another name, or remove it.");
        }
        WholeFile.write(file, script);
        session.getOut().println("Wrote " + Text.count(script.lines().count() - 1, "line") + " to " + Text.safe(name));
    }

    private static boolean isSavedOrEmpty(String text) {
        return text.isBlank() || text.startsWith(SAVED);
    }

    private void variables() {
        Map<String, Object> variables = new TreeMap<>(evaluator.scope().variables());
        variables.remove("_");
        int width = variables.keySet().stream().mapToInt(String::length).max().orElse(0);
        List<String> lines = new ArrayList<>();
        variables.forEach(
                (name, value) -> lines.add(name + " ".repeat(width + 2 - name.length()) + Values.describe(value)));
        evaluator.scope().functions().forEach(name -> lines.add(name + "()"));
        session.getOut().println(lines.isEmpty() ? "There are no variables yet." : String.join("\n", lines));
    }

    private void time(String code) {
        long start = System.nanoTime();
        evaluator.evaluate(Source.typed("input", code), true);
        session.getOut().println("Took " + Text.number((System.nanoTime() - start) / 1e9, 3) + " s");
    }
}
