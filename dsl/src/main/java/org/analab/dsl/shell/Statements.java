package org.analab.dsl.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.analab.dsl.script.Token;
import org.analab.dsl.script.Token.Kind;
import org.analab.dsl.script.Tokens;

/** Tells where statements end, in text that may be wrong. */
final class Statements {
    private static final Set<String> HEADERS = Set.of("if", "for", "while");
    private static final Set<String> DANGLING = Set.of("else", "in", "as", "new", "instanceof");
    private static final Pattern SEQUEL =
            Pattern.compile("\\s*(?:(?:else|catch|finally)\\b|\\.[a-zA-Z]|[*?]\\.|[?:]\\s|&&|\\|\\||\\{).*");
    private static final Pattern DEFINITION = Pattern.compile(
            "(?m)^(?:(?:class|enum|record|trait|interface) \\w|[\\w<>\\[\\] ]+ \\w+\\([\\w<>\\[\\], =.]*\\)\\s*\\{)");

    private Statements() {}

    /** Whether more lines must follow. */
    static boolean isUnfinished(String text) {
        if (Commands.isCommand(text) || SystemCommands.looksLikeOne(text)) {
            return false;
        }
        List<Token> tokens = Tokens.code(text).stream()
                .filter(token -> token.kind() != Kind.NEWLINE)
                .toList();
        if (tokens.isEmpty()) {
            return false;
        }
        Token last = tokens.get(tokens.size() - 1);
        if (tokens.stream().anyMatch(Token::open)) {
            return last.open() && last.text().matches("(?s)('''|\"\"\"|/\\*|\\$/).*");
        }
        boolean starImport = last.is("*")
                && tokens.size() > 1
                && tokens.get(tokens.size() - 2).is(".");
        return !Tokens.openBrackets(tokens).isEmpty()
                || (last.isOneOf(",+-*/%=&|?:.<>\\") && !starImport)
                || DANGLING.contains(last.text())
                || awaitsBody(tokens);
    }

    /** Whether a line carries on the statement before it. */
    static boolean isSequel(String line) {
        return SEQUEL.matcher(line).matches();
    }

    /** A pasted script's statements; the whole of it if it defines what an earlier line might use. */
    static List<String> split(String text) {
        return DEFINITION.matcher(text).find() ? List.of(text) : each(text);
    }

    static List<String> each(String text) {
        List<String> statements = new ArrayList<>();
        for (String line : text.lines().toList()) {
            int last = statements.size() - 1;
            if (last >= 0 && (isUnfinished(statements.get(last)) || isSequel(line) || line.isBlank())) {
                statements.set(last, statements.get(last) + "\n" + line);
            } else {
                statements.add(line);
            }
        }
        return statements;
    }

    /** After the head of a loop or an if, or an annotation. */
    private static boolean awaitsBody(List<Token> tokens) {
        int last = tokens.size() - 1;
        int head = tokens.get(last).is(")") ? Tokens.opener(tokens, last) - 1 : last;
        if (head < 0) {
            return false;
        }
        int start = head;
        while (start > 1 && tokens.get(start - 1).is(".")) {
            start -= 2;
        }
        boolean annotation = start > 0 && tokens.get(start - 1).is("@");
        boolean endsDoLoop =
                head > 0 && tokens.get(head).is("while") && tokens.get(head - 1).is("}");
        return annotation || (head < last && HEADERS.contains(tokens.get(head).text()) && !endsDoLoop);
    }
}
