package org.analab.dsl.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.analab.dsl.script.Interpreter;
import org.analab.dsl.script.ScriptFailure;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;

/** The {@code analab} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Console console = new Console(
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true));
        Session session = new Session(Path.of(""), console);
        for (int i = 2; i < arguments.length; i++) {
            session.getParameters().add(arguments[i]);
        }
        try {
            new Interpreter(session)
                    .runScript(
                            arguments[0].equals("-e")
                                    ? Source.typed("-e", arguments[1])
                                    : Source.read(
                                            arguments[1], session.folders().find(arguments[1])));
        } catch (ScriptFailure failure) {
            console.err().println("Error: " + failure.getMessage());
            console.err().print(Boolean.getBoolean("debug") ? failure.trace() : "");
            console.err().flush();
            System.exit(1);
        }
    }
}
