package org.analab.io.table;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and angles as files spell them. Every method gives NaN for text that is none. */
final class NumberSpelling {
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int LONGEST = 64;
    private static final int NO_EXPONENT = Integer.MIN_VALUE;

    /** Compiled only when a file holds more than plain numbers. */
    private static final class Patterns {
        static final Pattern SIMPLE = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([ed][+-]?\\d{1,3})?");
        static final Pattern GROUPED =
                Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d*)?");
        /** A padded count of tenths and a quality code, as in +0056,1. */
        static final Pattern FLAGGED = Pattern.compile("[+-]0\\d{3},\\d");

        static final Pattern TWO_FACED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
        static final Pattern ANGLE = Pattern.compile("([nsew]?) ?([+-]?)([\\d.,]+)"
                + "(?:[°º:d ] ?(?:([\\d.,]+)"
                + "(?:['′’:m ] ?(?:([\\d.,]+) ?(?:[\"″”]|'')?)?)?)?)? ?([nsew]?)");
    }

    private NumberSpelling() {}

    /** Digits with at most a sign, one decimal mark and an exponent, which is nearly every cell, read in place and exactly. */
    static double plain(byte[] text, int from, int to, char decimal) {
        boolean negative = from < to && text[from] == '-';
        int start = negative || (from < to && text[from] == '+') ? from + 1 : from;
        long digits = 0;
        int mark = -1;
        int end = start;
        for (; end < to; end++) {
            int digit = text[end] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (text[end] == decimal && mark < 0) {
                mark = end;
            } else {
                break;
            }
        }
        int count = end - start - (mark < 0 ? 0 : 1);
        int exponent = end == to ? 0 : exponent(text, end, to);
        if (count == 0 || count > LONGEST || exponent == NO_EXPONENT) {
            return Double.NaN;
        }
        int shift = exponent - (mark < 0 ? 0 : end - mark - 1);
        if (count >= POWERS.length || Math.abs(shift) >= POWERS.length) {
            return Double.parseDouble(new String(text, from, to - from, StandardCharsets.ISO_8859_1).replace(',', '.'));
        }
        // Both numbers are exact, so the result is rounded once.
        double value = shift < 0 ? digits / POWERS[-shift] : digits * POWERS[shift];
        return negative ? -value : value;
    }

    /** The likes of e-05, as C and Fortran print them. */
    private static int exponent(byte[] text, int from, int to) {
        boolean fits = to - from == 4
                && (text[from] == 'e' || text[from] == 'E')
                && (text[from + 1] == '+' || text[from + 1] == '-');
        if (!fits || !Character.isDigit(text[to - 2]) || !Character.isDigit(text[to - 1])) {
            return NO_EXPONENT;
        }
        return (text[from + 1] == '-' ? -1 : 1) * (10 * (text[to - 2] - '0') + text[to - 1] - '0');
    }

    private static double plain(String text, char decimal) {
        return plain(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.codePointCount(0, text.length()), decimal);
    }

    /** Any number, with exponent or grouped thousands. The decimal mark matters only to the likes of 1,234. */
    static double parse(String cell, char decimal) {
        double plain = plain(cell, decimal);
        if (!Double.isNaN(plain)
                || cell.isEmpty()
                || Character.isLetter(cell.charAt(0))
                || Character.isLetter(cell.charAt(cell.length() - 1))) {
            return plain;
        }
        String text = tidy(cell);
        if (Patterns.FLAGGED.matcher(text).matches()) {
            return Double.NaN;
        }
        Matcher grouped = Patterns.GROUPED.matcher(text);
        if (grouped.matches() && !(isTwoFaced(text) && text.indexOf(decimal) >= 0)) {
            text = text.replace(grouped.group(1), "");
        }
        if (!Patterns.SIMPLE.matcher(text).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(text.replace(',', '.').replace('d', 'e'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, '.'));
    }

    /** Whether the one mark in a number could part decimals or thousands. */
    static boolean isTwoFaced(String cell) {
        int mark = cell.length() - 4;
        return mark > 0
                && (cell.charAt(mark) == '.' || cell.charAt(mark) == ',')
                && Patterns.TWO_FACED.matcher(tidy(cell)).matches();
    }

    /** Whether this number shows beyond doubt that the mark is the decimal one. */
    static boolean proves(String cell, char mark) {
        int at = cell.lastIndexOf(mark);
        return at >= 0
                && at == cell.indexOf(mark)
                && at > cell.lastIndexOf(mark == '.' ? ',' : '.')
                && !isTwoFaced(cell)
                && isNumber(cell);
    }

    /** Degrees such as 56.5N or 56°30'15"N; {@code hemispheres} is "ns" or "ew". */
    static double angle(String cell, String hemispheres) {
        int side = hemispheres.indexOf(Character.toLowerCase(cell.charAt(cell.length() - 1)));
        double simple = side < 0 ? Double.NaN : plain(cell.substring(0, cell.length() - 1), '.');
        if (simple > 0) {
            return side == 0 ? simple : -simple;
        }
        Matcher m = Patterns.ANGLE.matcher(tidy(cell));
        if (!m.matches()) {
            return Double.NaN;
        }
        String letter = m.group(1) + m.group(6);
        double minutes = part(m, 4);
        double seconds = part(m, 5);
        boolean signed = m.group(2).equals("-");
        if (letter.length() > 1 || !hemispheres.contains(letter) || minutes >= 60 || seconds > 60) {
            return Double.NaN;
        }
        if (signed && !letter.isEmpty()) {
            return Double.NaN;
        }
        double degrees = part(m, 3) + minutes / 60 + seconds / 3600;
        return signed || letter.equals(hemispheres.substring(1)) ? -degrees : degrees;
    }

    private static double part(Matcher angle, int group) {
        return angle.group(group) == null ? 0 : parse(angle.group(group).replace(',', '.'), '.');
    }

    /** Word processors and spreadsheets bring their own minus signs and spaces. */
    private static String tidy(String cell) {
        return cell.length() > LONGEST
                ? ""
                : cell.replace('−', '-')
                        .replace('–', '-')
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ')
                        .replace('\u2009', ' ')
                        .strip()
                        .toLowerCase(Locale.ROOT);
    }
}
