package org.analab.dsl.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.dsl.word.Option;
import org.analab.dsl.word.Topic;
import org.analab.dsl.word.Values;
import org.analab.dsl.word.Word;

/** What {@code help} prints, from the words' own declarations and the {@link Manual}. */
final class Help {
    private static final int WIDTH = 79;
    private static final int TOPIC_WIDTH = 19;
    private static final int USE_WIDTH = 26;

    private Help() {}

    static String overview() {
        List<String> lines = new ArrayList<>(List.of(
                "Declare a grid, observations, a background and its error; then analyze.",
                "To start, try:  demo   then   a = analyze oi   then   plot a",
                ""));
        for (Topic topic : Topic.values()) {
            String names = Lexicon.words().stream()
                    .filter(word -> word.topic() == topic)
                    .map(Word::name)
                    .collect(Collectors.joining(" "));
            lines.add(hanging(topic.title(), TOPIC_WIDTH, names));
        }
        lines.addAll(List.of(
                "",
                "help WORD explains a word, and help innovation a term of the subject.",
                "For a variable a, help a lists what you can do with it."));
        return String.join("\n", lines);
    }

    /** A word comes before a variable of its name. The glossary adds to a word, and stands in for neither. */
    static String about(String name, Map<String, Object> variables) {
        Optional<Word> word = Lexicon.find(name);
        Object value = variables.get(name);
        if (word.isEmpty() && value != null) {
            return ofValue(name, value);
        }
        List<String> parts = new ArrayList<>();
        Manual.definition(name).map(Help::wrapped).ifPresent(parts::add);
        word.map(Help::of).ifPresent(parts::add);
        if (parts.isEmpty()) {
            List<String> known = Stream.of(Lexicon.names(), variables.keySet(), Manual.terms())
                    .flatMap(Collection::stream)
                    .toList();
            throw new AnalabException(
                    "There is no word, term or variable " + Text.quote(name) + ".",
                    Spelling.nearest(name, known)
                            .map(near -> "Did you mean " + Text.quote(near) + "?")
                            .orElse("help lists the words."));
        }
        return String.join("\n\n", parts);
    }

    private static String of(Word word) {
        List<String> parts = new ArrayList<>();
        String aliases = word.aliases().isEmpty() ? "" : " (also " + String.join(", ", word.aliases()) + ")";
        parts.add(wrapped(word.name() + aliases + ": " + word.summary() + " " + word.details()));
        parts.add(word.equation().indent(2).stripTrailing());
        parts.add(section("Forms", String.join("\n", word.forms())));
        int width =
                2 + word.optionNames().stream().mapToInt(String::length).max().orElse(0);
        parts.add(section(
                "Options",
                word.options().stream()
                        .map(option -> hanging(option.name() + ":", width, WIDTH - 2, describe(option)))
                        .collect(Collectors.joining("\n"))));
        parts.add(section(word.name().equals("demo") ? "Example" : "Example, after demo", word.example()));
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    private static String ofValue(String name, Object value) {
        Class<?> type = value.getClass();
        List<String> lines = new ArrayList<>(List.of(name + " is " + Values.kind(type) + "."));
        if (value instanceof Table table) {
            lines.add(hanging("Columns", 12, Text.safe(String.join(" ", table.columnNames()))));
        }
        Map<String, String> uses = Manual.uses(type);
        uses.forEach((use, meaning) -> lines.add(
                use.length() < USE_WIDTH - 2
                        ? hanging("  " + use, USE_WIDTH, meaning)
                        : "  " + use + "\n" + hanging("", USE_WIDTH, meaning)));
        if (uses.isEmpty()) {
            lines.add(hanging(
                    "Properties", 12, String.join(" ", Members.properties(type).keySet())));
            lines.add(hanging(
                    "Methods", 12, String.join(" ", Members.methods(type).keySet())));
        }
        return lines.stream().filter(line -> line.contains(" ")).collect(Collectors.joining("\n"));
    }

    private static String describe(Option option) {
        String standing = option.isRequired()
                ? "; required"
                : option.byDefault() == null ? "" : "; default " + Values.describe(option.byDefault());
        return option.help() + " (" + option.type() + standing + ")";
    }

    private static String section(String title, String body) {
        return body.isEmpty() ? "" : title + "\n" + body.indent(2).stripTrailing();
    }

    private static String wrapped(String text) {
        return hanging("", 0, text);
    }

    private static String hanging(String label, int indent, String text) {
        return hanging(label, indent, WIDTH, text);
    }

    private static String hanging(String label, int indent, int width, String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(label + " ".repeat(Math.max(0, indent - label.length())));
        for (String piece : text.replace("`", "").strip().split("\\s+", -1)) {
            if (line.length() > indent && line.length() + piece.length() > width) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(indent));
            }
            line.append(piece).append(' ');
        }
        lines.add(line.toString().stripTrailing());
        return String.join("\n", lines);
    }
}
