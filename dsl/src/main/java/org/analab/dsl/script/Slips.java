package org.analab.dsl.script;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.language.Loops;
import org.analab.dsl.language.Scope;
import org.analab.dsl.script.Token.Kind;
import org.analab.dsl.word.Word;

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
        if (line.matches(".*\\brange\\([^,()]*(,[^,()]*,[^,()]*)?\\).*") && !scope.hasVariable("range")) {
            return Optional.of("range(LOW, HIGH) is a check for qualityControl. " + Loops.COUNTING);
        }
        return optionWithoutColon(tokens, scope).or(() -> misplacedOption(tokens));
    }

    /** In {@code backgroundError length: 100.km}, the option is that of a word that should stand between. */
    private static Optional<String> misplacedOption(List<Token> tokens) {
        int start = tokens.get(1).is("=") ? 2 : 0;
        Word outer = Lexicon.find(tokens.get(start).text()).orElse(null);
        if (outer == null || start + 1 == tokens.size()) {
            return Optional.empty();
        }
        int depth = tokens.get(start + 1).is("(") ? 1 : 0;
        for (int i = start + 1; i + 1 < tokens.size() && !tokens.get(i).is(";"); i++) {
            String option = tokens.get(i).text();
            if (tokens.get(i + 1).is(":")
                    && outer.find(option).isEmpty()
                    && Tokens.openBrackets(tokens.subList(0, i)).size() == depth) {
                List<String> names = tokens.stream().map(Token::text).toList();
                return Lexicon.takenBy(outer.name()).stream()
                        .filter(inner -> inner.find(option).isPresent())
                        .min(Comparator.comparing(inner -> !names.contains(inner.name())))
                        .map(inner -> option + ": is an option of " + inner.name() + ", and not of " + outer.name()
                                + ". Write " + outer.name() + " " + callWith(inner, option) + ".");
            }
        }
        return Optional.empty();
    }

    private static String callWith(Word word, String option) {
        return word.options().stream()
                .filter(each -> each.isRequired() || each.name().equals(option))
                .map(each -> each.name() + ": ...")
                .collect(Collectors.joining(", ", word.name() + "(", ")"));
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
