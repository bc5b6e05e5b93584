package org.analab.core;

import java.beans.Introspector;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 80;

    private Spelling() {}

    /** The nearest of the known names, if one is near enough to have been meant. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> distance(typed, name) <= Math.max(1, Math.min(typed.length(), name.length()) / 3.0))
                .min(Comparator.comparingDouble(name -> distance(typed, name)));
    }

    /** The fix for an unknown name: the nearest known one, if there is one, and then the choices. */
    public static String advice(String typed, Collection<String> known) {
        if (known.size() == 1) {
            return "Did you mean " + Text.quote(known.iterator().next()) + "? There is no other.";
        }
        String guess = nearest(typed, known)
                .map(name -> "Did you mean " + Text.quote(name) + "? ")
                .orElse("");
        return known.isEmpty() ? "There are none." : guess + "The choices are " + Text.list(known) + ".";
    }

    /** A class in plain words: "a field", "an analysis", "a twin run". */
    public static String kind(Class<?> type) {
        String name = Number.class.isAssignableFrom(type)
                ? "number"
                : type.getSimpleName().isEmpty() ? "object" : type.getSimpleName();
        String noun = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    /** The fix for a result that cannot be used whole: its tables and runs, if it has any. */
    public static Optional<String> parts(Class<?> type) {
        List<String> names = Stream.of(type.getMethods())
                .filter(method -> method.getParameterCount() == 0
                        && method.getName().startsWith("get")
                        && Summarized.class.isAssignableFrom(method.getReturnType())
                        && !method.isAnnotationPresent(Internal.class))
                .map(method -> "." + Introspector.decapitalize(method.getName().substring("get".length())))
                .sorted()
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of("Give one of its parts: " + Text.list(names) + ".");
    }

    private static double distance(String typed, String name) {
        String a = typed.toLowerCase(Locale.ROOT);
        String b = name.toLowerCase(Locale.ROOT);
        if (Math.max(a.length(), b.length()) > LONGEST_COMPARED) {
            return Double.POSITIVE_INFINITY;
        }
        double edits = edits(a, b);
        boolean abbreviation = Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a));
        return abbreviation ? Math.min(edits, 1) + (edits > 1 && a.length() > 4 && b.length() > 4 ? 0.5 : 0) : edits;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replaced = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replaced, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
