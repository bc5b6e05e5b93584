package org.analab.dsl.shell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;

/** The inputs that succeeded, and the script that repeats them. */
final class Transcript {
    private record Entry(String text, boolean gaveValue) {}

    private static final Pattern LAST_VALUE = Pattern.compile("(?<![\\w.])_(?!\\w)");

    private final List<Entry> entries = new ArrayList<>();

    void add(String text, boolean gaveValue) {
        if (!text.matches("\\s*help\\b[- \\p{L}\\w'()−]*")) {
            entries.add(new Entry(text.stripTrailing(), gaveValue));
        }
    }

    void respell(UnaryOperator<String> change) {
        entries.replaceAll(entry -> new Entry(change.apply(entry.text()), entry.gaveValue()));
    }

    /** Warns where one script cannot hold all that the inputs did. */
    String script(Consumer<String> warning) {
        List<Snippet> snippets =
                entries.stream().map(entry -> new Snippet(entry.text())).toList();
        Set<String> redefined = redefinedFunctions(snippets);
        Set<String> laterClasses = new HashSet<>();
        boolean valueIsUsed = false;
        for (int i = snippets.size() - 1; i >= 0; i--) {
            Snippet snippet = snippets.get(i);
            if (valueIsUsed && entries.get(i).gaveValue()) {
                snippet.assignValue();
                valueIsUsed = false;
            }
            valueIsUsed |= LAST_VALUE.matcher(entries.get(i).text()).find();
            snippet.functions().stream()
                    .filter(function -> redefined.contains(signature(function)))
                    .forEach(snippet::toClosure);
            for (ClassNode type : snippet.classes()) {
                if (!laterClasses.add(type.getName())) {
                    snippet.remove(type);
                    warning.accept(
                            "The class " + type.getName() + " was defined again: the script has only its last form.");
                }
            }
        }
        return snippets.stream().map(snippet -> snippet.edited() + "\n").collect(Collectors.joining());
    }

    private static Set<String> redefinedFunctions(List<Snippet> snippets) {
        Set<String> seen = new HashSet<>();
        return snippets.stream()
                .flatMap(snippet ->
                        snippet.functions().stream().map(Transcript::signature).distinct())
                .filter(signature -> !seen.add(signature))
                .collect(Collectors.toSet());
    }

    private static String signature(MethodNode function) {
        return function.getName() + "/" + function.getParameters().length;
    }
}
