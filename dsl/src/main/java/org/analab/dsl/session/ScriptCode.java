package org.analab.dsl.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.Variable;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.ConstructorCallExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.MethodPointerExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.jspecify.annotations.Nullable;

/** The text of each closure, function and class that a session has compiled, and the names that each one uses. */
public final class ScriptCode {
    /** Some code, with the names of the variables, functions and classes that it takes from outside. */
    public record Piece(String text, SortedSet<String> names) {}

    private final Map<Class<?>, Supplier<Piece>> classes = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Supplier<Piece>>> functions = new ConcurrentHashMap<>();
    private final Map<String, Class<?>> latest = new ConcurrentHashMap<>();

    ScriptCode() {}

    /** Notes a class that was made from this code. It is looked into only if it is asked for. */
    public void add(Class<?> type, ClassNode node, String code) {
        if (!node.isScript()) {
            classes.put(type, () -> piece(node, code, names -> names.visitClass(node)));
            latest.put(type.getName(), type);
            return;
        }
        for (MethodNode method : node.getMethods()) {
            if (method.getLineNumber() > 0 && !method.isScriptBody()) {
                // A function replaces an earlier one with the same parameters.
                functions
                        .computeIfAbsent(method.getName(), first -> new TreeMap<>())
                        .put(method.getTypeDescriptor(), () -> piece(method, code, names -> names.visitMethod(method)));
            }
        }
    }

    /** Of a closure's class, or a class that a script declares; empty for any other. */
    public Optional<Piece> of(Class<?> type) {
        return Optional.ofNullable(classes.get(type)).map(Supplier::get);
    }

    public List<Piece> functions(String name) {
        return functions.getOrDefault(name, Map.of()).values().stream()
                .map(Supplier::get)
                .toList();
    }

    public @Nullable Class<?> classCalled(String name) {
        return latest.get(name);
    }

    private static Piece piece(ASTNode node, String code, Consumer<OuterNames> visit) {
        OuterNames names = new OuterNames();
        visit.accept(names);
        boolean placed = node.getLineNumber() > 0 && node.getLastLineNumber() > 0;
        return new Piece(
                placed
                        ? code.substring(
                                offset(code, node.getLineNumber(), node.getColumnNumber()),
                                offset(code, node.getLastLineNumber(), node.getLastColumnNumber()))
                        : code,
                names.found);
    }

    private static int offset(String code, int line, int column) {
        int start = 0;
        for (int before = 1; before < line; before++) {
            start = code.indexOf('\n', start) + 1;
        }
        return code.offsetByCodePoints(start, Math.min(column - 1, code.codePointCount(start, code.length())));
    }

    private static final class OuterNames extends ClassCodeVisitorSupport {
        private static final Set<String> THE_SCRIPT = Set.of("this", "binding", "owner", "delegate");

        private final SortedSet<String> found = new TreeSet<>();

        @Override
        protected @Nullable SourceUnit getSourceUnit() {
            return null;
        }

        @Override
        public void visitVariableExpression(VariableExpression variable) {
            Variable meant = variable.getAccessedVariable();
            if (!(meant instanceof VariableExpression || meant instanceof Parameter)) {
                found.add(variable.getName());
            }
        }

        private void member(Expression of, Expression name) {
            if (THE_SCRIPT.contains(of.getText())) {
                found.add(name.getText());
            }
        }

        @Override
        public void visitPropertyExpression(PropertyExpression property) {
            member(property.getObjectExpression(), property.getProperty());
            super.visitPropertyExpression(property);
        }

        @Override
        public void visitMethodCallExpression(MethodCallExpression call) {
            member(call.getObjectExpression(), call.getMethod());
            super.visitMethodCallExpression(call);
        }

        @Override
        public void visitMethodPointerExpression(MethodPointerExpression pointer) {
            member(pointer.getExpression(), pointer.getMethodName());
            super.visitMethodPointerExpression(pointer);
        }

        @Override
        public void visitStaticMethodCallExpression(StaticMethodCallExpression call) {
            found.addAll(List.of(call.getMethod(), call.getOwnerType().getName()));
            super.visitStaticMethodCallExpression(call);
        }

        @Override
        public void visitClassExpression(ClassExpression type) {
            found.add(type.getType().getName());
        }

        @Override
        public void visitConstructorCallExpression(ConstructorCallExpression call) {
            found.add(call.getType().getName());
            super.visitConstructorCallExpression(call);
        }
    }
}
