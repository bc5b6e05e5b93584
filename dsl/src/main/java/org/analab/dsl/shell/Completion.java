package org.analab.dsl.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.dsl.language.Lexicon;
import org.analab.dsl.language.Scope;
import org.analab.dsl.script.Token;
import org.analab.dsl.script.Token.Kind;
import org.analab.dsl.script.Tokens;
import org.analab.dsl.session.Folders;
import org.analab.dsl.word.Option;
import org.analab.dsl.word.Word;
import org.analab.io.Inspection;
import org.jline.reader.Candidate;
import org.jspecify.annotations.Nullable;

/** What Tab offers. It reads the line and never runs it. */
record Completion(Scope scope) {
    private static final String FILE_COMMAND = "\\s*(?::load|:save|cd|ls)\\s+(?![=*+-])['\"]?";
    private static final Set<String> NAMING_A_COLUMN = Set.of("variable", "sigma", "columns", "direction", "speed");
    private static final Set<String> CHOOSING_A_COLUMN = Set.of("x", "y", "by", "color", "text", "error");

    /** The end of the text that a completion replaces. */
    static String stem(String text) {
        if (text.matches("\\s*:\\w*|" + FILE_COMMAND + ".*")) {
            return text.replaceFirst(FILE_COMMAND, "").stripLeading();
        }
        List<Token> tokens = Tokens.of(text);
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (last == null || last.end() < text.length()) {
            return "";
        }
        return last.kind() == Kind.STRING && last.open() ? last.content() : last.kind() == Kind.NAME ? last.text() : "";
    }

    /** The candidates for the text before the cursor. */
    List<Candidate> at(String text) {
        String stem = stem(text);
        try {
            return candidates(text, stem)
                    .filter(candidate -> candidate.value().startsWith(stem))
                    .distinct()
                    .toList();
        } catch (AnalabException e) {
            // A file that is missing or unreadable is reported when the line is run.
            return List.of();
        }
    }

    private Stream<Candidate> candidates(String text, String stem) {
        if (text.matches("\\s*:\\w*")) {
            return Commands.NAMES.stream().map(Candidate::new);
        }
        if (text.matches(FILE_COMMAND + ".*")) {
            return files(stem, "");
        }
        List<Token> tokens = Tokens.code(text.substring(0, text.length() - stem.length()));
        if (tokens.isEmpty()) {
            return names();
        }
        Token last = tokens.get(tokens.size() - 1);
        List<Token> before = tokens.subList(0, tokens.size() - 1);
        if (last.open()) {
            return inText(Call.around(before), stem, last.text());
        }
        if (last.is(".")) {
            return new Receiver(scope, before).members().map(Completion::plain);
        }
        return Call.around(tokens).map(call -> inCall(call, stem)).orElseGet(this::names);
    }

    private Stream<Candidate> inText(Optional<Call> call, String stem, String quote) {
        String option = call.map(Call::option).orElse("");
        if (call.isEmpty() || option.isEmpty()) {
            return files(stem, quote);
        }
        Stream<String> choices = NAMING_A_COLUMN.contains(option)
                        && call.get().firstText().isPresent()
                ? call.get().firstText().stream()
                        .flatMap(file ->
                                Inspection.variables(scope.session().folders().find(file)).stream())
                : offers(call.get()).filter(offer -> offer.startsWith("'")).map(offer -> offer.replace("'", ""));
        return choices.filter(Completion::isTypable).map(choice -> candidate(choice + quote, choice));
    }

    /** What suits the place, or, if nothing of that starts as typed, any name. */
    private Stream<Candidate> inCall(Call call, String stem) {
        List<Candidate> fitting = new ArrayList<>();
        if (call.option().isEmpty()) {
            for (Option option : call.word().options()) {
                if (!call.has(option.name())) {
                    fitting.add(candidate(option.name() + ": ", option.name() + ":"));
                }
            }
            values(call).map(Completion::plain).forEach(fitting::add);
        } else {
            offers(call).map(Completion::plain).forEach(fitting::add);
        }
        boolean any = fitting.stream().anyMatch(candidate -> candidate.value().startsWith(stem));
        return any || (stem.isEmpty() && !call.word().name().equals("help")) ? fitting.stream() : names();
    }

    private Stream<String> offers(Call call) {
        return Stream.concat(
                call.word().find(call.option()).stream().flatMap(option -> option.type().offers().stream()),
                call.arguments().stream()
                        .limit(1)
                        .flatMap(first -> inResult(scope.variables().get(first.text()), call.option()))
                        .filter(Completion::isTypable)
                        .map(name -> "'" + name + "'"));
    }

    /** The names that the result or table at hand has for an option. */
    private static Stream<String> inResult(@Nullable Object result, String option) {
        if (result instanceof Analysis analysis && option.equals("station")) {
            return analysis.getObservations().stream()
                    .map(row -> row.get("station"))
                    .filter(Objects::nonNull)
                    .map(Object::toString);
        }
        if (result instanceof Analysis analysis && option.equals("variable")) {
            return analysis.getVariables().stream();
        }
        return result instanceof Table table && CHOOSING_A_COLUMN.contains(option)
                ? table.columnNames().stream()
                : Stream.of();
    }

    /** The words and variables whose type the word takes. */
    private Stream<String> values(Call call) {
        if (call.word().name().equals("help")) {
            return Stream.of();
        }
        List<Class<?>> taken = Lexicon.valueTypes(call.word().name());
        Stream<String> words = Lexicon.takenBy(call.word().name()).stream().map(Word::name);
        Stream<String> variables = scope.variables().entrySet().stream()
                .filter(variable -> taken.stream().anyMatch(type -> type.isInstance(variable.getValue())))
                .map(Map.Entry::getKey);
        return Stream.concat(words, variables);
    }

    private Stream<Candidate> names() {
        return Stream.of(
                        Lexicon.names(),
                        scope.variables().keySet(),
                        scope.functions(),
                        Set.copyOf(SystemCommands.NAMES),
                        Set.of("println", "assert", "import", "exit"))
                .flatMap(Set::stream)
                .map(Completion::plain);
    }

    private Stream<Candidate> files(String stem, String quote) {
        String folder = stem.substring(0, stem.lastIndexOf('/') + 1);
        Path relative = folder.isEmpty() ? Path.of("") : Folders.path(folder);
        boolean hiddenToo = stem.startsWith(".", folder.length());
        return scope.session().folders().searched().stream()
                .map(root -> root.resolve(relative))
                .flatMap(root -> Folders.names(root).stream()
                        .filter(name -> (hiddenToo || !name.startsWith(".")) && isTypable(name))
                        .map(name -> Files.isDirectory(root.resolve(name))
                                ? candidate(folder + name + "/", name + "/")
                                : candidate(folder + name + quote, name)));
    }

    /** A name from a file must not be able to close the quotes and add code to the line. */
    private static boolean isTypable(String name) {
        return Text.safe(name).equals(name) && name.chars().noneMatch(c -> "'\"\\$".indexOf(c) >= 0);
    }

    private static Candidate plain(String name) {
        return candidate(name, name);
    }

    private static Candidate candidate(String value, String shown) {
        return new Candidate(value, shown, null, null, null, null, false);
    }
}
