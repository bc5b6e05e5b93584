package org.analab.dsl.script;

import groovy.lang.GroovyClassLoader;
import groovy.lang.GroovyCodeSource;
import groovy.lang.GroovySystem;
import groovy.lang.Script;
import java.util.Set;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.session.Source;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.control.customizers.ImportCustomizer;

/** Turns text into a script on the language's base class. */
final class Compiler {
    private final GroovyClassLoader loader;

    Compiler(CompilationCustomizer... extras) {
        CompilerConfiguration configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(Lexicon.scriptClass().getName());
        // Call sites start far sooner than invokedynamic, and most lines of a script run once.
        configuration.getOptimizationOptions().put(CompilerConfiguration.INVOKEDYNAMIC, false);
        // Reading class files again would bypass the archive of loaded classes.
        configuration.getOptimizationOptions().put("asmResolving", false);
        configuration.addCompilationCustomizers(new ImportCustomizer()
                .addImports("org.analab.core.Quantity", "org.analab.core.Table", "org.analab.grid.Field"));
        configuration.addCompilationCustomizers(new Adjustments());
        configuration.addCompilationCustomizers(extras);
        // @Grab would need Ivy, and looking for it costs every script time.
        configuration.setDisabledGlobalASTTransformations(Set.of("groovy.grape.GrabAnnotationTransformation"));
        loader = new GroovyClassLoader(Compiler.class.getClassLoader(), configuration);
        // Started before the first parse, so that it overlaps with WarmUp.
        GroovySystem.getMetaClassRegistry().getMetaClass(Lexicon.scriptClass());
    }

    Script compile(Source source, String code, String fileName) {
        SyntaxErrors.requireCommas(source);
        try {
            Class<?> type =
                    loader.parseClass(new GroovyCodeSource(HelpTopics.quoted(code), fileName, "/groovy/script"), false);
            if (!Script.class.isAssignableFrom(type)) {
                return compile(source, "null", "Empty_" + fileName);
            }
            return (Script) type.getConstructor().newInstance();
        } catch (CompilationFailedException e) {
            throw SyntaxErrors.explain(e, source);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e.getCause());
        }
    }
}
