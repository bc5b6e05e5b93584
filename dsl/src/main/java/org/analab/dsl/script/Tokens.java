package org.analab.dsl.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.analab.dsl.script.Token.Kind;

/** Cuts script text into tokens. Unlike Groovy's own lexer it takes text that is half typed or wrong. */
public final class Tokens {
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Tokens(String text) {
        this.text = text;
    }

    public static List<Token> of(String text) {
        Tokens scanner = new Tokens(text);
        while (scanner.at < text.length()) {
            scanner.next();
        }
        return scanner.tokens;
    }

    /** The tokens that are not comments, and a comment that is still open. */
    public static List<Token> code(String text) {
        return of(text).stream()
                .filter(token -> token.kind() != Kind.COMMENT || token.open())
                .toList();
    }

    /** The brackets that are still open, innermost first. */
    public static Deque<Token> openBrackets(List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.isOneOf("([{")) {
                open.push(token);
            } else if (token.isOneOf(")]}")) {
                open.poll();
            }
        }
        return open;
    }

    /** The index of the bracket that the token at this index closes; 0 if there is none. */
    public static int opener(List<Token> tokens, int closer) {
        Token opener = openBrackets(tokens.subList(0, closer)).peek();
        return opener == null ? 0 : tokens.indexOf(opener);
    }

    private void next() {
        int start = at;
        char first = text.charAt(at);
        if (first != '\n' && Character.isWhitespace(first)) {
            at++;
        } else if (skip("//") || (at == 0 && skip("#!"))) {
            skipWhile(c -> c != '\n');
            add(Kind.COMMENT, start, false);
        } else if (skip("/*")) {
            add(Kind.COMMENT, start, !skipPast("*/"));
        } else if (skip("$/")) {
            add(Kind.STRING, start, !skipPast("/$"));
        } else if (first == '\'' || first == '"' || (first == '/' && expectsValue())) {
            add(Kind.STRING, start, !skipString());
        } else if (Character.isDigit(first)) {
            skipWhile(c -> Character.isJavaIdentifierPart(c) || (c == '.' && digitFollows()));
            add(Kind.NUMBER, start, false);
        } else if (Character.isJavaIdentifierStart(first)) {
            skipWhile(Character::isJavaIdentifierPart);
            add(Kind.NAME, start, false);
        } else {
            at += text.startsWith("++", at) || text.startsWith("--", at) ? 2 : 1;
            add(first == '\n' ? Kind.NEWLINE : Kind.SYMBOL, start, false);
        }
    }

    private void add(Kind kind, int start, boolean open) {
        tokens.add(new Token(kind, text.substring(start, at), start, open));
    }

    private boolean digitFollows() {
        return at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
    }

    private boolean expectsValue() {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).isOneOf("~=(,:[");
    }

    /** Whether the string was closed. */
    private boolean skipString() {
        String single = text.substring(at, at + 1);
        String quote = text.startsWith(single.repeat(3), at) ? single.repeat(3) : single;
        at += quote.length();
        while (at < text.length() && (quote.length() == 3 || text.charAt(at) != '\n')) {
            if (skip(quote)) {
                return true;
            }
            if (single.equals("\"") && skip("${")) {
                skipInterpolation();
            } else {
                at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
            }
        }
        return false;
    }

    private void skipInterpolation() {
        for (int depth = 1; depth > 0 && at < text.length(); ) {
            char c = text.charAt(at);
            if (c == '\'' || c == '"') {
                skipString();
            } else {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                at++;
            }
        }
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private boolean skipPast(String end) {
        int found = text.indexOf(end, at);
        at = found < 0 ? text.length() : found + end.length();
        return found >= 0;
    }

    private void skipWhile(IntPredicate test) {
        while (at < text.length() && test.test(text.charAt(at))) {
            at++;
        }
    }
}
