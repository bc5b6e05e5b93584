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
        this.compiler = new Compiler(extras);
    }

    public Scope scope() {
        return scope;
    }

    /** Runs a whole script, which must read every parameter that it was given. */
    public @Nullable Object runScript(Source source) {
        session.recordScript(source::text);
        return guarded(() -> {
            session.getParameters().requireMentioned(source.text());
            Object value = evaluate(source);
            session.getParameters().requireAllRead();
            return value;
        });
    }

    /**
     * Runs a piece of script and gives its value.
     *
     * @throws ScriptFailure whatever goes wrong
     */
    public @Nullable Object run(Source source) {
        return guarded(() -> evaluate(source));
    }

    private @Nullable Object guarded(java.util.function.Supplier<@Nullable Object> work) {
        try {
            return work.get();
        } catch (Throwable thrown) {
            throw ScriptFailure.of(thrown, scope);
        }
    }

    private @Nullable Object evaluate(Source source) {
        return session.running(source, () -> {
            Script script = compiler.compile(source, session.sources().register(source));
            script.setBinding(scope);
            if (!WordScript.functionsOf(script.getClass()).isEmpty()) {
                scope.definers().addFirst(script);
            }
            return script.run();
        });
    }
}
