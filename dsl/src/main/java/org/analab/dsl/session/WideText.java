package org.analab.dsl.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.analab.core.AlignedText;

/** Fits text to a terminal, which would break a long line in the middle of a word. */
final class WideText {
    private static final int NARROWEST = 20;

    private WideText() {}

    /** A table goes on below with its other columns, and with its first one again. Other lines are left alone. */
    static String foldTables(String text, int width) {
        if (width < NARROWEST || text.lines().allMatch(line -> line.length() <= width)) {
            return text;
        }
        return AlignedText.split(text).stream()
                .flatMap(part -> folded(part, width).stream())
                .collect(Collectors.joining("\n"));
    }

    /** Breaks sentences between words. Indented lines are code, and stay whole. */
    static String wrapSentences(String text, int width) {
        return width < NARROWEST
                ? text
                : text.lines()
                        .map(line -> line.startsWith(" ") || line.length() <= width
                                ? line
                                : line.replaceAll("(\\S.{0," + (width - 1) + "})(?: +|$)", "$1\n")
                                        .stripTrailing())
                        .collect(Collectors.joining("\n"));
    }

    private static List<String> folded(AlignedText table, int width) {
        int[] ends = table.ends();
        if (ends.length < 3 || ends[ends.length - 1] <= width) {
            return table.lines();
        }
        List<String> lines = new ArrayList<>();
        for (int first = 1, last; first < ends.length; first = last + 1) {
            last = first;
            while (last + 1 < ends.length && ends[0] + ends[last + 1] - ends[first - 1] <= width) {
                last++;
            }
            if (first > 1) {
                lines.add("");
            }
            for (String row : table.lines()) {
                String cells = table.columns(row, 0, 0) + table.columns(row, first, last);
                lines.add(AlignedText.isGap(row) ? row : cells.stripTrailing());
            }
        }
        return lines;
    }
}
