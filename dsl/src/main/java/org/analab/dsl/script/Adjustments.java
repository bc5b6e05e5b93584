package org.analab.dsl.script;

import static org.codehaus.groovy.ast.tools.GeneralUtils.args;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX;

import org.analab.dsl.language.Display;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.GStringExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/**
 * The two things that Groovy offers no other hook for: {@code help reset} must name the word and not run it, and a
 * table inside a string must print as a table.
 */
final class Adjustments extends CompilationCustomizer {
    Adjustments() {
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
}
