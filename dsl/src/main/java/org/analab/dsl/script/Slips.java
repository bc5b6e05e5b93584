package org.analab.dsl.script;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.language.Scope;
import org.analab.dsl.script.Token.Kind;

/** Lines that are valid Groovy but do not mean what they seem to, so that their error would mislead. */
final class Slips {
    private Slips() {}

    /** What is wrong with a line that failed, if it is one of these. */
    static Optional<String> in(String line, Scope scope) {
        List<Token> tokens = Tokens.code(line);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Kind.NUMBER
                    && !SyntaxErrors.unit(tokens, i).isEmpty()) {
                return Optional.of(SyntaxErrors.unit(tokens, i));
            }
        }
        if (tokens.size() < 3 || tokens.get(0).kind() != Kind.NAME) {
            return Optional.empty();
        }
        String first = tokens.get(0).text();
        Token second = tokens.get(1);
        String rest =
                line.substring(second.start(), tokens.get(tokens.size() - 1).end());
        boolean word = Lexicon.names().contains(first) && !scope.hasVariable(first);
        if ((word || first.equals("println")) && second.isOneOf("[-+") && isOneValue(tokens)) {
            return Optional.of("Groovy needs parentheses when the first value starts with " + second.text() + ". Write "
                    + first + "(" + rest + ").");
        }
        return optionWithoutColon(tokens, scope);
    }

    /** With a comma after the first value, Groovy reads the line as it was meant. */
    private static boolean isOneValue(List<Token> tokens) {
        return IntStream.range(0, tokens.size())
                .noneMatch(i -> tokens.get(i).isOneOf(",;")
                        && Tokens.openBrackets(tokens.subList(0, i)).isEmpty());
    }

    private static Optional<String> optionWithoutColon(List<Token> tokens, Scope scope) {
        List<String> options = List.of();
        for (int i = 0; i + 2 < tokens.size() && !tokens.get(i).isOneOf("{;"); i++) {
            String name = tokens.get(i).text();
            boolean assigned = tokens.get(i + 1).is("=") && !tokens.get(i + 2).isOneOf("=~");
            boolean indexed = tokens.get(i + 1).is("[") && !scope.hasVariable(name);
            if (options.contains(name) && !tokens.get(i - 1).is(".") && (assigned || indexed)) {
                return Optional.of("An option takes a colon. Write " + name + ": and then its value.");
            }
            options = tokens.get(i + 1).isOneOf(":=")
                    ? options
                    : Lexicon.find(name).map(word -> word.optionNames()).orElse(options);
        }
        return Optional.empty();
    }
}
