package org.analab.dsl.word;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * All that is said about one word of the language. Checking, completion, help and the reference page read it here.
 *
 * @param forms how it is called, such as {@code plot RESULT, FILE}
 * @param example a script that runs on its own after {@code demo}
 */
public record Word(
        String name,
        Topic topic,
        String summary,
        String details,
        String equation,
        List<String> forms,
        List<Option> options,
        List<String> aliases,
        String example) {

    /** The summary is one short sentence. */
    public static Word of(String name, Topic topic, String summary) {
        return new Word(name, topic, summary, "", "", List.of(), List.of(), List.of(), "");
    }

    public Word details(String text) {
        return new Word(name, topic, summary, unindented(text), equation, forms, options, aliases, example);
    }

    public Word equation(String text) {
        return new Word(name, topic, summary, details, unindented(text), forms, options, aliases, example);
    }

    public Word forms(String first, String... more) {
        List<String> all = joined(List.of(first), List.of(more));
        return new Word(name, topic, summary, details, equation, all, options, aliases, example);
    }

    /** Another spelling, which needs a method of its own. */
    public Word alias(String spelling) {
        List<String> all = joined(aliases, List.of(spelling));
        return new Word(name, topic, summary, details, equation, forms, options, all, example);
    }

    public Word example(String script) {
        return new Word(name, topic, summary, details, equation, forms, options, aliases, unindented(script));
    }

    /** An option that may be left out. */
    public Word option(String option, Type type, String help) {
        return options(List.of(Option.of(option, type, help)));
    }

    public Word option(String option, Type type, Object byDefault, String help) {
        return options(List.of(Option.of(option, type, byDefault, help)));
    }

    public Word required(String option, Type type, String help) {
        return options(List.of(Option.required(option, type, help)));
    }

    /** Adds options that several words share. */
    public Word options(List<Option> shared) {
        return new Word(name, topic, summary, details, equation, forms, joined(options, shared), aliases, example);
    }

    /** Checks the names and types of what a script gave; null stands for no options. */
    public Options check(@Nullable Map<?, ?> given) {
        return new Options(this, given == null ? Map.of() : given);
    }

    /** Refuses an unknown option, and offers the nearest. */
    public void requireKnown(Collection<?> names) {
        for (Object given : names) {
            String option = String.valueOf(given);
            if (find(option).isEmpty()) {
                throw new AnalabException(
                        name + " has no option " + Text.quote(option) + ".",
                        options.isEmpty() ? "It takes none." : Spelling.advice(option, optionNames()));
            }
        }
    }

    public Optional<Option> find(String option) {
        return options.stream().filter(known -> known.name().equals(option)).findFirst();
    }

    public List<String> optionNames() {
        return options.stream().map(Option::name).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }

    /** Text may start straight after its opening quotes, or on the next line. */
    private static String unindented(String text) {
        int firstBreak = text.indexOf('\n');
        if (firstBreak < 0) {
            return text;
        }
        String rest = text.substring(firstBreak + 1).stripTrailing().stripIndent();
        return (text.substring(0, firstBreak + 1) + rest).strip();
    }
}
