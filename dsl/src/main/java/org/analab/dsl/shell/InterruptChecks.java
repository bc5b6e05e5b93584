package org.analab.dsl.shell;

import static org.codehaus.groovy.ast.tools.GeneralUtils.block;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.stmt;

import org.analab.core.Monitor;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.DoWhileStatement;
import org.codehaus.groovy.ast.stmt.ForStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.ast.stmt.WhileStatement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Lets Ctrl-C stop loops and closures. Groovy's own ThreadInterrupt would miss those on the engine's threads. */
final class InterruptChecks extends CompilationCustomizer {
    InterruptChecks() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        new ClassCodeVisitorSupport() {
            @Override
            protected SourceUnit getSourceUnit() {
                return source;
            }

            @Override
            public void visitWhileLoop(WhileStatement loop) {
                super.visitWhileLoop(loop);
                loop.setLoopBlock(block(check(), loop.getLoopBlock()));
            }

            @Override
            public void visitDoWhileLoop(DoWhileStatement loop) {
                super.visitDoWhileLoop(loop);
                loop.setLoopBlock(block(check(), loop.getLoopBlock()));
            }

            @Override
            public void visitForLoop(ForStatement loop) {
                super.visitForLoop(loop);
                loop.setLoopBlock(block(check(), loop.getLoopBlock()));
            }

            @Override
            public void visitClosureExpression(ClosureExpression closure) {
                super.visitClosureExpression(closure);
                if (closure.getCode() instanceof BlockStatement body && !body.isEmpty()) {
                    body.getStatements().add(0, check());
                }
            }
        }.visitClass(type);
    }

    private static Statement check() {
        return stmt(callX(ClassHelper.make(Monitor.class), "checkCancelled"));
    }
}
