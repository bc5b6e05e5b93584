package org.analab.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers, lists and names as they appear in summaries and messages, in any locale. */
public final class Text {
    private static final int LISTED = 12;
    private static final int LISTED_TIMES = 25;

    private Text() {}

    /** Up to six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** Up to this many significant digits, with no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        double size = Math.abs(value);
        boolean plain = value == 0 || (size >= 1e-4 && size < 1e7);
        int kept = plain && size >= 1 ? Math.max(digits, 1 + (int) Math.log10(size)) : digits;
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(kept)).stripTrailingZeros();
        if (plain) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** "1 station" or "1,200 stations". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** ISO 8601 as scripts spell it, without seconds if there are none: 2018-11-20T12:00Z. */
    public static String time(Instant time) {
        return time.toString().replaceFirst(":00Z$", "Z");
    }

    /** The times in order: all of them up to a day of hours, or else the first few and the last. */
    public static String times(Collection<Instant> times) {
        List<String> all = times.stream().distinct().sorted().map(Text::time).toList();
        return all.size() <= LISTED_TIMES
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, 3)) + " ... " + all.get(all.size() - 1);
    }

    /** The first dozen items, and how many more there are. */
    public static String list(Collection<?> items) {
        String shown = items.stream()
                .limit(LISTED)
                .map(item -> safe(String.valueOf(item)))
                .collect(Collectors.joining(", "));
        return items.size() > LISTED ? shown + " and " + (items.size() - LISTED) + " more" : shown;
    }

    /** A user's text in single quotes, cut short if it is very long. */
    public static String quote(String text) {
        return "'" + safe(text.length() > 200 ? text.substring(0, 200) + "..." : text) + "'";
    }

    /** A user's text with the characters that would steer a terminal spelt out. */
    public static String safe(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reordersText = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || reordersText) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
