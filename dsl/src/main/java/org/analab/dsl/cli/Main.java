package org.analab.dsl.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.TerminalConsole;

/** Starts the {@code analab} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        Console console = console();
        int status = new Command(Path.of(""), System.in, console).execute(arguments);
        console.out().flush();
        System.exit(status);
    }

    /** The launcher says what is a terminal, which is quicker than loading JLine to ask. */
    private static Console console() {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        Integer columns = Integer.getInteger("analab.columns");
        return columns == null ? new Console(out, err) : new TerminalConsole(out, err, () -> columns, false);
    }
}
