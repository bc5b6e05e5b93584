package org.analab.dsl.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.analab.dsl.session.Console;
import org.analab.dsl.shell.SystemTerminal;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Goes through typical work in a scratch folder, so that the launcher can archive the classes that it loads. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Command command = new Command(folder, InputStream.nullInputStream(), Console.silent());
        command.execute("-e", "demo; plot analyze(oi), 'a.png'", "--debug");
        try (InputStream script = Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.txt"))) {
            new Command(folder, script, Console.silent()).execute();
        }
        InputStream keys = new ByteArrayInputStream("help gr\t\rexit\r".getBytes(StandardCharsets.UTF_8));
        try (Terminal terminal = TerminalBuilder.builder()
                .system(false)
                .type("xterm")
                .graphemeCluster(false)
                .streams(keys, OutputStream.nullOutputStream())
                .build()) {
            SystemTerminal.converse(terminal, folder, folder.resolve("history"), false);
        }
        System.exit(0);
    }
}
