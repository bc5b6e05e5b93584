package org.analab.dsl.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.script.Token;
import org.analab.dsl.script.Token.Kind;
import org.analab.dsl.script.Tokens;
import org.analab.dsl.word.Word;

/**
 * The call of a word that is being typed.
 *
 * @param arguments its own tokens so far, without those inside closed brackets
 */
record Call(Word word, List<Token> arguments) {
    /** The innermost call that is still open after these tokens. */
    static Optional<Call> around(List<Token> tokens) {
        List<Token> seen = new ArrayList<>();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            Token token = tokens.get(i);
            if (token.isOneOf(")]}")) {
                seen.add(0, token);
                i = Tokens.opener(tokens, i);
            } else if (token.is("(") && i > 0 && tokens.get(i - 1).kind() == Kind.NAME) {
                return of(tokens.get(i - 1), seen);
            } else if (token.isOneOf("{;=") || (token.kind() == Kind.NEWLINE && ends(tokens, i))) {
                break;
            } else {
                seen.add(0, token);
            }
        }
        return seen.isEmpty() ? Optional.empty() : of(seen.get(0), seen.subList(1, seen.size()));
    }

    private static boolean ends(List<Token> tokens, int newline) {
        return newline == 0 || !tokens.get(newline - 1).isOneOf(",([:");
    }

    private static Optional<Call> of(Token name, List<Token> arguments) {
        return Lexicon.find(name.text()).map(word -> new Call(word, arguments));
    }

    /** The option whose value is being typed; empty where an option's name could stand. */
    String option() {
        for (int i = arguments.size() - 1; i > 0; i--) {
            if (arguments.get(i).is(":")) {
                return arguments.get(i - 1).text();
            }
            if (arguments.get(i).is(",") && arguments.subList(0, i).stream().noneMatch(token -> token.is("["))) {
                break;
            }
        }
        return "";
    }

    boolean has(String option) {
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i).is(":") && arguments.get(i - 1).is(option)) {
                return true;
            }
        }
        return false;
    }

    /** The text that it starts with, which for a word that reads a file is that file's name. */
    Optional<String> firstText() {
        return arguments.stream()
                .limit(1)
                .filter(token -> token.kind() == Kind.STRING)
                .map(Token::content)
                .findFirst();
    }
}
