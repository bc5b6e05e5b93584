package org.analab.dsl.language;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.analab.dsl.session.Installation;

/** The pages of the manual that {@code help} answers from, so that their text is written once. */
final class Manual {
    /** A paragraph like: **innovation** (d, O−B): The observation minus ... */
    private static final Pattern ENTRY =
            Pattern.compile("(?ms)^\\*\\*([^*]+)\\*\\*(?: \\(([^)]*)\\))?: .*?(?=\\n\\n|\\z)");

    private static final Pattern ROW = Pattern.compile("(?m)^\\| (`.*?) \\| (.*) \\|$");

    private Manual() {}

    /** The glossary's entry for a term, another name of it, or its symbol. */
    static Optional<String> definition(String term) {
        return glossary().entrySet().stream()
                .filter(entry -> key(entry.getKey()).equals(key(term)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    static Set<String> terms() {
        return glossary().keySet();
    }

    /** What a script can write with a value of this class, and what that gives. A comment names a section's class. */
    static Map<String, String> uses(Class<?> type) {
        List<String> sections =
                List.of((page("reference/results.md") + page("reference/algebra.md")).split("\n#+ ", -1));
        Map<String, String> uses = new LinkedHashMap<>();
        for (Class<?> kind = type; kind != null; kind = kind.getSuperclass()) {
            String mark = "<!-- " + kind.getSimpleName() + " -->";
            sections.stream()
                    .filter(section -> section.contains(mark))
                    .flatMap(section -> ROW.matcher(section).results())
                    .forEach(row -> uses.put(plain(row.group(1)), plain(row.group(2))));
        }
        return uses;
    }

    private static Map<String, String> glossary() {
        Map<String, String> entries = new LinkedHashMap<>();
        for (MatchResult entry :
                ENTRY.matcher(page("learn/glossary.md")).results().toList()) {
            List<String> names = new ArrayList<>(List.of(entry.group(1)));
            if (entry.group(2) != null) {
                names.addAll(List.of(entry.group(2).split(",\\s+", -1)));
            }
            names.forEach(name -> entries.put(name, plain(entry.group().replaceFirst("\\*\\*(.*?)\\*\\*", "$1"))));
        }
        return entries;
    }

    /** Case and punctuation do not count, except the case of a symbol: H is not h. */
    private static String key(String term) {
        return term.length() == 1 ? term : term.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static String plain(String markdown) {
        return markdown.replaceAll("\\[([^\\[\\]]*)]\\([^)]*\\)", "$1").replace("`", "");
    }

    /** A program that has only the jar has no manual, and help then knows only the words. */
    private static String page(String name) {
        try {
            return Files.readString(Installation.home().resolve("docs").resolve(name))
                    .replace("\r", "");
        } catch (IOException e) {
            return "";
        }
    }
}
