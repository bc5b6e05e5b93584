package org.analab.dsl

import java.nio.file.Path
import org.analab.dsl.script.Interpreter
import org.analab.dsl.script.ScriptFailure
import org.analab.dsl.session.Console
import org.analab.dsl.session.Session
import org.analab.dsl.session.Source
import spock.lang.Specification
import spock.lang.TempDir

/** Runs script text in a fresh session for each feature, in an empty folder, with the samples at hand. */
abstract class ScriptSpecification extends Specification {
    @TempDir
    Path folder

    Session session
    Interpreter interpreter

    private final StringWriter printed = new StringWriter()
    private final StringWriter warned = new StringWriter()

    def setup() {
        session = new Session(folder, new Console(new PrintWriter(printed, true), new PrintWriter(warned, true)))
        interpreter = new Interpreter(session)
    }

    /** The script's value. Declarations and variables carry over to the next call. */
    def run(String script) {
        interpreter.runScript(new Source('test.groovy', script.stripIndent(true), folder))
    }

    /** The message of a script that must fail. */
    String failure(String script) {
        try {
            run script
        } catch (ScriptFailure failure) {
            return failure.message
        }
        throw new AssertionError("The script did not fail: $script" as Object)
    }

    String getOut() {
        printed.toString().normalize()
    }

    String getErr() {
        warned.toString().normalize()
    }
}
