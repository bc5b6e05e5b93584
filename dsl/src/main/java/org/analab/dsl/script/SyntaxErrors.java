package org.analab.dsl.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.analab.core.Text;
import org.analab.dsl.script.Token.Kind;
import org.analab.dsl.session.Place;
import org.analab.dsl.session.Source;
import org.analab.dsl.word.UnitSuffixes;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.syntax.SyntaxException;

/** Syntax errors in a user's terms. The parser mostly blames the start of the statement, so the tokens are searched. */
final class SyntaxErrors {
    private record Fault(Token token, String message) {}

    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private SyntaxErrors() {}

    static ScriptFailure explain(CompilationFailedException failure, Source source) {
        SyntaxException first = failure instanceof MultipleCompilationErrorsException errors
                ? errors.getErrorCollector().getSyntaxError(0)
                : null;
        if (first == null) {
            String message = "The script cannot be compiled: " + firstLines(String.valueOf(failure.getMessage()));
            return new ScriptFailure(message, List.of(new Place(source, 1)), 0, failure);
        }
        String complaint = first.getOriginalMessage().replaceAll("@ line.*", "").strip();
        boolean unexpected = complaint.startsWith("Unexpected") || complaint.startsWith("Missing");
        Optional<Fault> fault = unexpected ? search(source.text(), first.getLine()) : Optional.empty();
        // The parser blames the first line of a statement, which may go on after a comma.
        int end = fault.map(found -> lineOf(found.token(), source) - 1).orElse(Integer.MAX_VALUE);
        for (int line = first.getLine(); line <= end; line++) {
            Place place = new Place(source, line);
            Optional<String> habit = PythonHabits.inSyntax(place.text());
            if (habit.isPresent()) {
                return new ScriptFailure(habit.get(), List.of(place), 0, failure);
            }
            end = place.text().stripTrailing().matches(".*[,({]") ? end : line;
        }
        if (fault.isPresent()) {
            return at(fault.get(), source, failure);
        }
        int lastLine = lineAtEndOf(source.text().stripTrailing());
        if (unexpected && (first.getLine() > lastLine || complaint.contains("<EOF>"))) {
            String message = "The script ends in the middle of a statement. Finish it.";
            return new ScriptFailure(message, List.of(new Place(source, lastLine)), 0, failure);
        }
        String message = unexpected
                ? "Syntax error at or after the mark. Look for a missing comma, colon, quote or value."
                : reworded(complaint);
        return new ScriptFailure(message, List.of(new Place(source, first.getLine())), first.getStartColumn(), failure);
    }

    /** Refuses a missing comma that Groovy would accept. */
    static void requireCommas(Source source) {
        MissingCommas.in(source.text()).ifPresent(token -> {
            boolean option = source.text().startsWith(":", token.end());
            Fault fault = new Fault(token, commaBefore(token.text() + (option ? ":" : "")));
            throw at(fault, source, new IllegalArgumentException(fault.message()));
        });
    }

    private static String commaBefore(String text) {
        return "A comma is missing before " + text + ". Add it.";
    }

    private static ScriptFailure at(Fault fault, Source source, Throwable cause) {
        int start = fault.token().start();
        int column = start - source.text().lastIndexOf('\n', start - 1);
        return new ScriptFailure(
                fault.message(), List.of(new Place(source, lineOf(fault.token(), source))), column, cause);
    }

    private static int lineOf(Token token, Source source) {
        return lineAtEndOf(source.text().substring(0, token.start()));
    }

    private static String firstLines(String message) {
        return String.join(" ", message.lines().skip(1).limit(2).toList()).strip();
    }

    private static int lineAtEndOf(String text) {
        return 1 + (int) text.chars().filter(c -> c == '\n').count();
    }

    private static String reworded(String complaint) {
        String reworded = complaint
                .replaceAll(
                        "^unable to resolve class (\\S+)", "There is no class '$1'. Check its spelling, or import it")
                .replaceAll("^Duplicated named parameter (\\S+) found", "The option $1 is given twice. Give it once")
                .replaceAll("^Invalid octal number", "A number cannot start with 0. Remove the 0, or use quotes")
                .replaceAll(
                        "^The current scope already contains a variable of the name (\\S+)",
                        "The variable '$1' is defined twice. Leave out def the second time");
        return reworded.endsWith(".") ? reworded : reworded + ".";
    }

    /** The first fault on or after the line that the parser stopped in, or else a bracket left open. */
    private static Optional<Fault> search(String text, int line) {
        List<Token> tokens = Tokens.code(text);
        Deque<Token> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String message = fault(tokens, i, open);
            if (!message.isEmpty() && lineAtEndOf(text.substring(0, token.start())) >= line) {
                boolean mismatch = token.isOneOf(CLOSERS) && !open.isEmpty();
                return Optional.of(mismatch ? unclosed(open.element()) : new Fault(token, message));
            }
            if (token.isOneOf(OPENERS)) {
                open.push(token);
            } else if (token.isOneOf(CLOSERS)) {
                open.poll();
            }
        }
        return Optional.ofNullable(open.peek()).map(SyntaxErrors::unclosed);
    }

    private static Fault unclosed(Token bracket) {
        return new Fault(bracket, "This " + bracket.text() + " is never closed. Add its " + closer(bracket) + ".");
    }

    private static String closer(Token bracket) {
        return String.valueOf(CLOSERS.charAt(OPENERS.indexOf(bracket.text())));
    }

    private static String fault(List<Token> tokens, int index, Deque<Token> open) {
        Token token = tokens.get(index);
        if (token.open()) {
            return token.kind() == Kind.COMMENT
                    ? "This comment is never closed. Add */."
                    : "This text is never closed. Add its closing quote.";
        }
        if (token.isOneOf(CLOSERS) && (open.isEmpty() || !token.is(closer(open.element())))) {
            return "This " + token.text() + " closes nothing. Remove it, or add its opening bracket.";
        }
        if (token.isOneOf("#")) {
            return "# does not start a comment in Groovy. Use //.";
        }
        if (token.isOneOf("‘’“”`")) {
            return Text.quote(token.text()) + " is not a plain quote. Use ' or \".";
        }
        if (token.kind() == Kind.SYMBOL && token.text().charAt(0) > '~') {
            return "The character " + Text.quote(token.text()) + " has no meaning in a script. Retype or remove it.";
        }
        if (token.kind() == Kind.STRING
                && token.text().matches("(?s)['\"](?:[^\\\\]|\\\\[btnfrsu\\\\'\"$0-7\\n])*+\\\\.*")) {
            return "A backslash in text starts an escape. Write / in file names, or double it.";
        }
        return token.kind() == Kind.NUMBER && !unit(tokens, index).isEmpty()
                ? unit(tokens, index)
                : missingComma(tokens, index);
    }

    /** What is wrong with the number at this index if it is spelt like 200km; else nothing. */
    static String unit(List<Token> tokens, int index) {
        String next = index + 1 < tokens.size() ? tokens.get(index + 1).text() : "";
        String spelt = tokens.get(index).text() + (UnitSuffixes.names().contains(next) ? next : "");
        String number = spelt.replaceAll("[a-zA-Z]+$", "");
        String unit = spelt.substring(number.length());
        return UnitSuffixes.names().contains(unit) ? "A unit follows a dot. Write " + number + "." + unit + "." : "";
    }

    private static String missingComma(List<Token> tokens, int index) {
        if (index == 0 || index + 1 == tokens.size() || !tokens.get(index + 1).is(":")) {
            return "";
        }
        Token before = tokens.get(index - 1);
        boolean afterValue = before.kind() == Kind.NUMBER
                || before.kind() == Kind.STRING
                || before.isOneOf(")]")
                || (before.kind() == Kind.NAME
                        && index > 1
                        && tokens.get(index - 2).isOneOf(".:"));
        Token option = tokens.get(index);
        return afterValue && option.kind() == Kind.NAME ? commaBefore(option.text() + ":") : "";
    }
}
