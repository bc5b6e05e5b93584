package org.analab.dsl.script;

import groovy.lang.Script;
import org.analab.dsl.language.Scope;
import org.analab.dsl.language.WordScript;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.Source;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.jspecify.annotations.Nullable;

/** Runs scripts in one session. Variables, functions and classes carry over from each to the next. */
public final class Interpreter {
    private final Session session;
    private final Scope scope;
    private final Compiler compiler;

    public Interpreter(Session session, CompilationCustomizer... extras) {
        this.session = session;
        this.scope = new Scope(session, this::evaluate);
        this.compiler = new Compiler(session.code(), extras);
    }

    public Scope scope() {
        return scope;
    }

    /**
     * Runs a whole script, which must read every parameter that it was given.
     *
     * @throws ScriptFailure whatever goes wrong
     */
    public @Nullable Object runScript(Source source) {
        session.recordScript(source::text);
        try {
            session.getParameters().requireMentioned(source.text());
            Object value = evaluate(source);
            session.getParameters().requireAllRead();
            return value;
        } catch (Throwable thrown) {
            if (Explanations.unwrapped(thrown) instanceof OutOfMemoryError) {
                // Makes room for the message.
                scope.variables().clear();
            }
            throw ScriptFailure.of(thrown, scope);
        }
    }

    private @Nullable Object evaluate(Source source) {
        return evaluate(source, source.text());
    }

    /** Runs code that has the source's lines. What it throws is for {@link ScriptFailure#of} to explain. */
    public @Nullable Object evaluate(Source source, String code) {
        return session.running(source, () -> {
            Script script = compiler.compile(source, code, session.sources().register(source));
            script.setBinding(scope);
            if (!WordScript.functionsOf(script.getClass()).isEmpty()) {
                scope.definers().addFirst(script);
            }
            Object value = script.run();
            scope.warnOfUndeclared();
            return value;
        });
    }
}
