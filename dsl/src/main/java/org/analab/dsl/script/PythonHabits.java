package org.analab.dsl.script;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.dsl.script.Token.Kind;

/** What to write instead of a line of Python. It is asked only about a line that has failed. */
final class PythonHabits {
    private record Habit(Pattern pattern, String advice) {
        Habit(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    /** These never compile. The advice may use the pattern's groups. */
    private static final List<Habit> SYNTAX = List.of(
            new Habit(
                    "^\\s*for\\s+(\\w+)\\s+in\\s+range\\(\\s*(\\w+)\\s*\\)",
                    "A loop has parentheses and braces. Write for ($1 in 0..<$2) { ... }."),
            new Habit(
                    "^\\s*for\\s+(\\w+)\\s+in\\s+range\\(\\s*(\\w+)\\s*,\\s*(\\w+)\\s*\\)",
                    "A loop has parentheses and braces. Write for ($1 in $2..<$3) { ... }."),
            new Habit("^\\s*for\\s+(\\w+)", "A loop has parentheses and braces. Write for ($1 in list) { ... }."),
            new Habit("^\\s*elif\\b", "Groovy has no elif. Write else if (...) { ... }."),
            new Habit(
                    "^\\s*(if|while)\\s+[^(\\s]",
                    "A condition has parentheses, and its block has braces. Write $1 (...) { ... }."),
            new Habit(
                    "^\\s*(?:(?:def\\s+\\w+|if|for|while)\\s*\\(.*\\)|else|try)\\s*:",
                    "A block has braces, and no colon. Write { ... }."),
            new Habit(
                    "\\[(.+?)\\s+for\\s+(\\w+)\\s+in\\s",
                    "Groovy has no list comprehension. Write list.collect { $2 -> $1 }."),
            new Habit(
                    "[\\w)\\]]\\[(?:[^\\[\\]?]*,)?\\s*-?\\w*\\s*:[^\\[\\]]*]",
                    "A slice is a range. Write v[1..<4] for Python's v[1:4], v[2..-1] for v[2:], and m[0..-1, 0] for m[:, 0]."),
            new Habit("[:=,(]\\s*\\(([^()]*,[^()]*)\\)(?!\\s*->)", "A pair or a list has square brackets. Write [$1]."),
            new Habit("[:=,(]\\s*\\{\\s*''\\s*:", "A map has square brackets. Write [name: value, ...]."),
            new Habit(
                    "^\\s*(?:from\\s+[\\w.]+\\s+import\\b|import\\s+(?:numpy|pandas|xarray|matplotlib|scipy|math|os|sys)\\b)",
                    "This is Groovy, which cannot import from Python. sqrt, plot and the other words need no import."));

    /** These compile, and then fail on a name. */
    private static final List<Habit> NAMES = List.of(
            new Habit("\\blambda\\s+(\\w+)\\s*:", "A function without a name has braces. Write { $1 -> ... }."),
            new Habit("(?<![\\w.])len\\(", "Groovy has no len. Write list.size()."),
            new Habit("(?<![\\w.])f''", "Double quotes take values with no f. Write \"T is \\${x}\"."),
            new Habit("(?<![\\w.])None\\b", "Write null for no value, or none to withdraw a declaration."),
            new Habit("(?<![\\w.])(?:and|or|not)\\s", "Write && for and, || for or, and ! for not."));

    private PythonHabits() {}

    static Optional<String> inSyntax(String line) {
        return advice(line, SYNTAX).or(() -> inNames(line));
    }

    static Optional<String> inNames(String line) {
        return advice(line, NAMES);
    }

    private static Optional<String> advice(String line, List<Habit> habits) {
        String code = withoutText(line);
        for (Habit habit : habits) {
            Matcher found = habit.pattern.matcher(code);
            if (found.find()) {
                StringBuilder advice = new StringBuilder();
                found.appendReplacement(advice, habit.advice);
                return Optional.of(advice.substring(found.start()).replace("''", "'...'"));
            }
        }
        return Optional.empty();
    }

    /** With every string empty, and no comment. */
    private static String withoutText(String line) {
        StringBuilder code = new StringBuilder(line);
        List<Token> tokens = Tokens.of(line);
        for (int i = tokens.size() - 1; i >= 0; i--) {
            Token token = tokens.get(i);
            if (token.kind() == Kind.STRING || token.kind() == Kind.COMMENT) {
                code.replace(token.start(), token.end(), token.kind() == Kind.STRING ? "''" : "");
            }
        }
        return code.toString();
    }
}
