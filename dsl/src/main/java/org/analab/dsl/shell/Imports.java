package org.analab.dsl.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.ImportNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Gives each input the imports of those that succeeded before it. */
final class Imports extends CompilationCustomizer {
    private final List<Consumer<ModuleNode>> kept = new ArrayList<>();

    Imports() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        ModuleNode module = source.getAST();
        if (module.getClasses().get(0).equals(type)) {
            kept.forEach(addition -> addition.accept(module));
        }
    }

    void keep(ModuleNode from) {
        for (ImportNode node : from.getImports()) {
            kept.add(module -> module.addImport(node.getAlias(), type(node)));
        }
        for (ImportNode node : from.getStarImports()) {
            kept.add(module -> module.addStarImport(node.getPackageName()));
        }
        for (ImportNode node : from.getStaticImports().values()) {
            kept.add(module -> module.addStaticImport(type(node), node.getFieldName(), node.getAlias()));
        }
        for (ImportNode node : from.getStaticStarImports().values()) {
            kept.add(module -> module.addStaticStarImport(node.getClassName(), type(node)));
        }
    }

    private static ClassNode type(ImportNode node) {
        return ClassHelper.make(node.getClassName());
    }
}
