package org.analab.dsl.script;

import static org.codehaus.groovy.ast.tools.GeneralUtils.castX;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.analab.dsl.language.Lexicon;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.SpreadExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.SourceUnit;

/**
 * Keeps a script's own function ahead of a word of the same name. A point or a row is a map, so Groovy would take
 * {@code height(p)} for the word with its options. As a plain object, it fits only the script's function.
 */
final class OwnFunctions extends ClassCodeVisitorSupport {
    private final SourceUnit source;
    private final ClassNode script;
    private final Set<String> closures = new HashSet<>();
    private final List<MethodCallExpression> calls = new ArrayList<>();

    private OwnFunctions(SourceUnit source, ClassNode script) {
        this.source = source;
        this.script = script;
    }

    static void prefer(SourceUnit source, ClassNode script) {
        OwnFunctions found = new OwnFunctions(source, script);
        found.visitClass(script);
        found.calls.forEach(found::prefer);
    }

    private void prefer(MethodCallExpression call) {
        String name = call.getMethodAsString();
        List<Expression> arguments = ((ArgumentListExpression) call.getArguments()).getExpressions();
        boolean own = closures.contains(name)
                || script.getDeclaredMethods(name).stream()
                        .anyMatch(method -> method.getParameters().length == arguments.size()
                                && method.getParameters()[0].isDynamicTyped());
        if (own && Lexicon.names().contains(name)) {
            arguments.set(0, castX(ClassHelper.OBJECT_TYPE, arguments.get(0)));
        }
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public void visitBinaryExpression(BinaryExpression assignment) {
        if (!(assignment instanceof DeclarationExpression)
                && assignment.getLeftExpression() instanceof VariableExpression name
                && assignment.getRightExpression() instanceof ClosureExpression) {
            closures.add(name.getName());
        }
        super.visitBinaryExpression(assignment);
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        if (call.isImplicitThis()
                && call.getMethodAsString() != null
                && call.getArguments() instanceof ArgumentListExpression arguments
                && !arguments.getExpressions().isEmpty()
                && !(arguments.getExpression(0) instanceof MapExpression
                        || arguments.getExpression(0) instanceof SpreadExpression)) {
            calls.add(call);
        }
        super.visitMethodCallExpression(call);
    }
}
