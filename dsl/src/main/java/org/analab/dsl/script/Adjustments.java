package org.analab.dsl.script;

import static org.codehaus.groovy.ast.tools.GeneralUtils.args;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX;

import java.util.List;
import org.analab.dsl.language.Display;
import org.analab.dsl.language.Loops;
import org.analab.dsl.language.Strays;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ClosureListExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.GStringExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.ForStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/**
 * What Groovy offers no other hook for: {@code help reset} must name the word and not run it, a table inside a string
 * must print as a table, and a loop over one value must say so, as must a line whose value goes nowhere.
 */
final class Adjustments extends CompilationCustomizer {
    Adjustments() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        if (type.isScript()) {
            OwnFunctions.prefer(source, type);
            watchStrays(source.getAST().getStatementBlock().getStatements());
        }
        new ClassCodeVisitorSupport() {
            @Override
            protected SourceUnit getSourceUnit() {
                return source;
            }

            @Override
            public void visitMethodCallExpression(MethodCallExpression call) {
                if (call.isImplicitThis()
                        && "help".equals(call.getMethodAsString())
                        && call.getArguments() instanceof ArgumentListExpression arguments
                        && arguments.getExpressions().size() == 1
                        && arguments.getExpression(0) instanceof VariableExpression word) {
                    call.setArguments(args(constX(word.getName())));
                }
                super.visitMethodCallExpression(call);
            }

            /** Under {@code @CompileStatic} a loop must keep its types. */
            private boolean typeChecked;

            @Override
            public void visitMethod(MethodNode method) {
                typeChecked = method.getAnnotations().stream()
                        .anyMatch(each -> each.getClassNode().getName().matches(".*(CompileStatic|TypeChecked)"));
                super.visitMethod(method);
            }

            @Override
            public void visitForLoop(ForStatement loop) {
                super.visitForLoop(loop);
                if (type.isScript()
                        && !typeChecked
                        && !(loop.getCollectionExpression() instanceof ClosureListExpression)) {
                    Expression checked =
                            callX(ClassHelper.make(Loops.class), "over", args(loop.getCollectionExpression()));
                    checked.setSourcePosition(loop.getCollectionExpression());
                    loop.setCollectionExpression(checked);
                }
            }

            @Override
            public void visitGStringExpression(GStringExpression text) {
                super.visitGStringExpression(text);
                text.getValues()
                        .replaceAll(value -> value instanceof ClosureExpression
                                ? value
                                : callX(ClassHelper.make(Display.class), "inText", args(value)));
            }
        }.visitClass(type);
    }

    /** The last line's value is the script's, which the shell shows. */
    private static void watchStrays(List<Statement> lines) {
        for (Statement line : lines.subList(0, Math.max(0, lines.size() - 1))) {
            if (line instanceof ExpressionStatement statement
                    && statement.getExpression() instanceof MethodCallExpression call
                    && call.isImplicitThis()
                    && Strays.declarationOf(String.valueOf(call.getMethodAsString()))
                            .isPresent()) {
                Expression watched =
                        callX(ClassHelper.make(Strays.class), "dropped", args(call, constX(call.getMethodAsString())));
                watched.setSourcePosition(call);
                statement.setExpression(watched);
            }
        }
    }
}
