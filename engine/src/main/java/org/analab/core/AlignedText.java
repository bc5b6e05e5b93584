package org.analab.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some lines of a printed result, which are a table if their columns line up.
 *
 * @param ends where each column ends; empty if the lines are no table
 */
public record AlignedText(List<String> lines, int[] ends) {
    /** The tables of a text, and each line between them, in order. */
    public static List<AlignedText> split(String text) {
        List<String> lines = List.of(text.split("\n", -1));
        List<AlignedText> parts = new ArrayList<>();
        for (int from = 0, to; from < lines.size(); from = to) {
            to = from + 1;
            while (to < lines.size() && isRow(lines.get(from)) && (isRow(lines.get(to)) || isGap(lines.get(to)))) {
                to++;
            }
            parts.add(of(lines.subList(from, to)));
        }
        return parts;
    }

    /** A column ends where two spaces follow in every row. */
    private static AlignedText of(List<String> lines) {
        List<String> rows = lines.stream().filter(line -> !isGap(line)).toList();
        int widest = rows.size() < 2
                ? 0
                : rows.stream().mapToInt(String::length).max().orElse(0);
        int[] ends = IntStream.rangeClosed(1, widest)
                .filter(at ->
                        rows.stream().allMatch(row -> part(row, at, at + 2).isBlank()))
                .filter(at ->
                        rows.stream().anyMatch(row -> !part(row, at - 1, at).isBlank()))
                .toArray();
        return new AlignedText(lines, ends.length < 2 ? new int[0] : ends);
    }

    private static boolean isRow(String line) {
        return line.strip().contains("  ");
    }

    /** Whether the line stands for rows that a long table leaves out. */
    public static boolean isGap(String line) {
        return line.startsWith("... ");
    }

    /** A row's columns from the first to the last, with the spaces before them. */
    public String columns(String row, int first, int last) {
        return part(row, first == 0 ? 0 : ends[first - 1], ends[last]);
    }

    private static String part(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()));
    }
}
