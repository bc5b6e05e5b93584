package org.analab.io.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A piece of well-known text (WKT), such as {@code UNIT["metre",1]}.
 *
 * @param values its texts and numbers, in order
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final Pattern TOKEN = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|([\\w.+:-]++)\\s*+([\\[(])?|([])])");
    private static final int DEEPEST = 32;

    static WktNode parse(String text) {
        WktNode root = new WktNode("", new ArrayList<>(), new ArrayList<>());
        Deque<WktNode> open = new ArrayDeque<>(List.of(root));
        Matcher token = TOKEN.matcher(text);
        while (!open.isEmpty() && open.size() < DEEPEST && token.find()) {
            if (token.group(4) != null) {
                open.pop();
            } else if (token.group(3) != null) {
                WktNode child =
                        new WktNode(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
                open.getFirst().children.add(child);
                open.push(child);
            } else {
                open.getFirst().values.add(token.group(token.group(1) != null ? 1 : 2));
            }
        }
        if (open.size() != 1 || root.children.isEmpty()) {
            throw new Crs.Unusable("has WKT that cannot be read");
        }
        return root.children.get(0);
    }

    /** Its own children with a keyword that fits the pattern. */
    Stream<WktNode> own(String keywords) {
        return children.stream().filter(child -> child.keyword.matches(keywords));
    }

    /** Itself or its first descendant with a keyword that fits the pattern. */
    Optional<WktNode> find(String keywords) {
        return keyword.matches(keywords)
                ? Optional.of(this)
                : children.stream()
                        .flatMap(child -> child.find(keywords).stream())
                        .findFirst();
    }

    String text(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    /** Its name in small letters and digits alone, in which the dialects agree. */
    String name() {
        return text(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]", "");
    }

    double number(int index) {
        return Crs.number(text(index));
    }

    /** The size of its own unit, in metres or radians. */
    double unit(double otherwise) {
        return own(".*UNIT").findFirst().map(unit -> unit.number(1)).orElse(otherwise);
    }

    Optional<Integer> epsgCode() {
        return own("ID|AUTHORITY")
                .filter(id -> id.name().equals("epsg") && id.text(1).matches("\\d{1,6}"))
                .map(id -> Integer.valueOf(id.text(1)))
                .findFirst();
    }
}
