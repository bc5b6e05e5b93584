package org.analab.dsl.script;

import groovyjarjarantlr4.v4.runtime.BailErrorStrategy;
import groovyjarjarantlr4.v4.runtime.CharStreams;
import groovyjarjarantlr4.v4.runtime.CommonTokenStream;
import groovyjarjarantlr4.v4.runtime.atn.PredictionMode;
import org.analab.dsl.picture.Screen;
import org.apache.groovy.parser.antlr4.GroovyLangLexer;
import org.apache.groovy.parser.antlr4.GroovyLangParser;

/**
 * Uses a second core while Groovy's runtime starts on the first. The parser learns its grammar on first use, and shares
 * no class initializers with the runtime, so the two cannot deadlock.
 */
public final class WarmUp {
    private WarmUp() {}

    /** Prepares for a script that is about to be compiled. */
    public static void before(String script) {
        inBackground(() -> {
            parse(script);
            if (script.contains("plot") || script.contains("report")) {
                Screen.warmUp();
            }
        });
    }

    public static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "analab-warm-up");
        thread.setDaemon(true);
        // Whatever fails here fails again, and is explained, when the real work meets it.
        thread.setUncaughtExceptionHandler((failed, thrown) -> {});
        thread.start();
    }

    private static void parse(String script) {
        GroovyLangLexer lexer = new GroovyLangLexer(CharStreams.fromString(script));
        GroovyLangParser parser = new GroovyLangParser(new CommonTokenStream(lexer));
        lexer.removeErrorListeners();
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.compilationUnit();
    }
}
