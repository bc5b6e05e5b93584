package org.analab.dsl.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.EmptyExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;

/** One input, parsed, with the changes to its text that let it stand among others. No change moves a line. */
final class Snippet {
    private record Edit(int from, int to, String replacement) {}

    private final String text;
    private final ModuleNode module;
    private final List<Edit> edits = new ArrayList<>();

    Snippet(String text) {
        this.text = text;
        this.module = parse(text);
    }

    /** A syntax error is left for the compiler, which explains it. */
    private static ModuleNode parse(String text) {
        SourceUnit unit = SourceUnit.create("Snippet", text);
        try {
            unit.parse();
            unit.completePhase();
            unit.nextPhase();
            unit.convert();
            return unit.getAST();
        } catch (CompilationFailedException e) {
            return new ModuleNode(unit);
        }
    }

    /** The text with the changes asked for so far. */
    String edited() {
        StringBuilder edited = new StringBuilder(text);
        edits.stream().sorted(Comparator.comparingInt(edit -> -edit.from())).forEach(edit -> {
            String breaks = text.substring(edit.from(), edit.to()).replaceAll("[^\n]", "");
            edited.replace(edit.from(), edit.to(), edit.replacement() + breaks);
        });
        return edited.toString();
    }

    /** Whether it ends in an expression, whose value becomes {@code _}. */
    boolean hasValue() {
        return lastExpression().isPresent();
    }

    boolean endsInAssignment() {
        return lastExpression()
                .filter(last -> last.getExpression() instanceof BinaryExpression binary
                        && Types.isAssignment(binary.getOperation().getType()))
                .isPresent();
    }

    ModuleNode module() {
        return module;
    }

    List<MethodNode> functions() {
        return module.getMethods();
    }

    List<ClassNode> classes() {
        return module.getClasses().stream()
                .filter(type -> !type.isScript() && type.getOuterClass() == null)
                .toList();
    }

    /** Turns {@code def x = 1} into {@code x = 1}, so that the variable outlives the input. */
    Snippet keepVariables() {
        for (Statement statement : module.getStatementBlock().getStatements()) {
            if (statement instanceof ExpressionStatement line
                    && line.getExpression() instanceof DeclarationExpression declaration) {
                keep(line, declaration);
            }
        }
        return this;
    }

    void assignValue() {
        lastExpression().ifPresent(last -> edits.add(new Edit(start(last), start(last), "_ = ")));
    }

    /** A closure in a variable can be replaced later on, which a function in a script cannot. */
    void toClosure(MethodNode function) {
        int body = start(function.getCode());
        int open = text.indexOf('(', text.indexOf(function.getName() + "(", start(function)));
        String parameters =
                text.substring(open + 1, text.lastIndexOf(')', body)).replace('\n', ' ');
        edits.add(new Edit(start(function), body + 1, function.getName() + " = { " + parameters + " ->"));
    }

    void remove(ClassNode type) {
        edits.add(new Edit(start(type), end(type), "// " + type.getName() + " is defined below"));
    }

    private void keep(Statement line, DeclarationExpression declaration) {
        String before = text.substring(0, start(line)).stripTrailing();
        if (before.endsWith(",")) {
            edits.add(new Edit(before.length() - 1, before.length(), ";"));
        }
        if (declaration.isMultipleAssignmentDeclaration()) {
            List<String> names = declaration.getTupleExpression().getExpressions().stream()
                    .map(ASTNode::getText)
                    .toList();
            edits.add(new Edit(start(line), text.indexOf('=', start(line)), "(" + String.join(", ", names) + ") "));
            return;
        }
        VariableExpression variable = declaration.getVariableExpression();
        edits.add(new Edit(start(line), start(variable), ""));
        ClassNode type = variable.getOriginType();
        if (declaration.getRightExpression() instanceof EmptyExpression) {
            String zero = ClassHelper.isPrimitiveType(type) ? "(" + type.getName() + ") 0" : "null";
            edits.add(new Edit(end(variable), end(variable), " = " + zero));
        } else if (!variable.isDynamicTyped()) {
            int value = text.indexOf('=', end(variable)) + 1;
            int first = text.length() - text.substring(value).stripLeading().length();
            edits.add(new Edit(first, first, "(" + type.toString(false) + ") ("));
            edits.add(new Edit(end(line), end(line), ")"));
        }
    }

    private Optional<ExpressionStatement> lastExpression() {
        List<Statement> statements = module.getStatementBlock().getStatements();
        return !statements.isEmpty()
                        && statements.get(statements.size() - 1) instanceof ExpressionStatement last
                        && last.getLineNumber() > 0
                ? Optional.of(last)
                : Optional.empty();
    }

    private int start(ASTNode node) {
        return offset(node.getLineNumber(), node.getColumnNumber());
    }

    private int end(ASTNode node) {
        return offset(node.getLastLineNumber(), node.getLastColumnNumber());
    }

    /** Groovy counts columns in code points. */
    private int offset(int line, int column) {
        int lineStart = 0;
        for (int i = 1; i < line; i++) {
            lineStart = text.indexOf('\n', lineStart) + 1;
        }
        int left = text.codePointCount(lineStart, text.length());
        return text.offsetByCodePoints(lineStart, Math.min(left, column - 1));
    }
}
