package org.analab.dsl.script;

import groovy.lang.GroovyClassLoader;
import groovy.lang.GroovyCodeSource;
import groovy.lang.GroovySystem;
import groovy.lang.Script;
import java.util.Set;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.session.ScriptCode;
import org.analab.dsl.session.Source;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.control.customizers.ImportCustomizer;

/** Turns text into a script on the language's base class. */
final class Compiler {
    private final GroovyClassLoader loader;
    /** What is being compiled. */
    private String text = "";

    Compiler(ScriptCode compiled, CompilationCustomizer... extras) {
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
        loader = new GroovyClassLoader(Compiler.class.getClassLoader(), configuration) {
            @Override
            protected ClassCollector createCollector(CompilationUnit unit, SourceUnit source) {
                return new ClassCollector(new InnerLoader(this), unit, source) {
                    @Override
                    protected Class<?> createClass(byte[] bytes, ClassNode node) {
                        Class<?> type = super.createClass(bytes, node);
                        compiled.add(type, node, text);
                        return type;
                    }
                };
            }
        };
        // Started before the first parse, so that it overlaps with WarmUp.
        GroovySystem.getMetaClassRegistry().getMetaClass(Lexicon.scriptClass());
    }

    Script compile(Source source, String code, String fileName) {
        SyntaxErrors.requireCommas(source);
        try {
            text = HelpTopics.quoted(code);
            Class<?> type = loader.parseClass(new GroovyCodeSource(text, fileName, "/groovy/script"), false);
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
