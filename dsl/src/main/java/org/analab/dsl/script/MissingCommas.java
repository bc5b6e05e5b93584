package org.analab.dsl.script;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.script.Token.Kind;

/**
 * Finds a word's values that have no comma between them. Groovy reads {@code plot a 'x.png'} as {@code
 * plot(a).'x.png'}, and would do half of the work before it fails.
 */
final class MissingCommas {
    private static final Set<String> KEYWORDS = Set.of("in", "as", "instanceof", "else", "new");

    private MissingCommas() {}

    /** The first value that lacks its comma. */
    static Optional<Token> in(String script) {
        List<Token> tokens = Tokens.code(script);
        for (int i = 0; i + 2 < tokens.size(); i++) {
            Token word = tokens.get(i);
            boolean call = word.kind() == Kind.NAME
                    && isValue(tokens.get(i + 1))
                    && (i == 0
                            || tokens.get(i - 1).kind() == Kind.NEWLINE
                            || tokens.get(i - 1).isOneOf(";{=>)"))
                    && !word.is("help")
                    && Lexicon.names().contains(word.text());
            Optional<Token> found = call ? among(tokens, i) : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Token> among(List<Token> tokens, int word) {
        int depth = 0;
        for (int i = word + 2; i < tokens.size() && depth >= 0; i++) {
            Token before = tokens.get(i - 1);
            Token token = tokens.get(i);
            if (depth == 0 && (token.is(";") || (token.kind() == Kind.NEWLINE && !before.is(",")))) {
                break;
            }
            if (depth == 0 && isValue(token) && endsValue(tokens, i - 1)) {
                return isChain(tokens, word, i) ? Optional.empty() : Optional.of(token);
            }
            depth += token.isOneOf("([{") ? 1 : token.isOneOf(")]}") ? -1 : 0;
        }
        return Optional.empty();
    }

    private static boolean isValue(Token token) {
        return (token.kind() == Kind.STRING && !token.open())
                || token.kind() == Kind.NUMBER
                || (token.kind() == Kind.NAME && !KEYWORDS.contains(token.text()));
    }

    /** A cast, as in {@code (int) x}, ends no value. A number before its unit has an error of its own. */
    private static boolean endsValue(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        if (token.is(")")) {
            return isValue(tokens.get(Tokens.opener(tokens, index) - 1));
        }
        return token.is("]")
                || (isValue(token)
                        && (token.kind() != Kind.NUMBER
                                || SyntaxErrors.unit(tokens, index).isEmpty()));
    }

    /** {@code analyze oi field} does mean {@code analyze(oi).field}. */
    private static boolean isChain(List<Token> tokens, int word, int index) {
        Token token = tokens.get(index);
        boolean option = index + 1 < tokens.size() && tokens.get(index + 1).is(":");
        boolean givesResult = Lexicon.methods(tokens.get(word).text()).stream()
                .anyMatch(method -> method.getReturnType() != void.class
                        && !method.getReturnType().getPackageName().endsWith(".plot"));
        return token.kind() == Kind.NAME
                && !option
                && givesResult
                && !Lexicon.names().contains(token.text());
    }
}
