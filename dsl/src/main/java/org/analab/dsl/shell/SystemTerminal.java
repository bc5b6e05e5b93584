package org.analab.dsl.shell;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.TerminalConsole;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The shell at the terminal that started the program. */
public final class SystemTerminal {
    private SystemTerminal() {}

    /** Whether both input and output are a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isPresent() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even in a pipe, and this method to tell.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    public static void converse(Path workingDirectory, boolean debug) throws IOException {
        // Asking the terminal about its abilities would hold up the prompt wherever it does not answer.
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .graphemeCluster(false)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            converse(terminal, workingDirectory, history(), debug);
        }
    }

    public static void converse(Terminal terminal, Path workingDirectory, Path history, boolean debug) {
        PrintWriter writer = new PrintWriter(terminal.writer(), true);
        boolean dumb = terminal.getType().startsWith(Terminal.TYPE_DUMB);
        TerminalConsole console = new TerminalConsole(
                writer, writer, () -> dumb ? 0 : terminal.getSize().getColumns(), true);
        new Shell(new Session(workingDirectory, console), debug).converse(terminal, history);
    }

    private static Path history() {
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return Path.of(System.getenv().getOrDefault("ANALAB_HISTORY", home + "/.analab_history"));
    }
}
