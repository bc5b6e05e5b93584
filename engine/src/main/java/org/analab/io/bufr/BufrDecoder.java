package org.analab.io.bufr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.analab.io.bufr.BufrTables.Element;

/** Walks a message's descriptors through its data, by the WMO's Manual on Codes, volume I.2, FM 94. */
final class BufrDecoder {
    /** A compressed message can describe any number of values in a few bytes. */
    static final long MOST_VALUES = 50_000_000;

    private static final int DEEPEST = 32;
    /** Replications of nothing but operators would otherwise run for ever. */
    private static final int STEPS_PER_BIT = 8;
    /** Pressure, and heights of several kinds. */
    private static final Set<Integer> VERTICAL = Set.of(7002, 7003, 7004, 7007, 7009, 7010);
    /** Wind direction, u, and temperature at two precisions. */
    private static final Set<Integer> MEASURED = Set.of(11_001, 11_003, 12_001, 12_101);

    private static final int LEFT_OUT = -2;
    private static final String[] NO_TEXTS = {};
    private static final double[] NO_NUMBERS = {};

    private final BufrMessage message;
    private final BufrTables tables;
    private final DataSection data;
    private long steps;
    private long decoded;

    /** What the operators have changed, and what has been found, in the present subset. */
    private static final class Subset {
        final List<BufrValue> values = new ArrayList<>();
        final Map<Integer, Long> references = new HashMap<>();
        final List<Integer> associated = new ArrayList<>();
        int moreBits;
        int moreScale;
        int moreDigits;
        int characters;
        int referenceBits;
        int absent;
        int levels;
        int level = BufrValue.NO_LEVEL;
        boolean last;
        boolean stopped;
    }

    private Subset now = new Subset();

    private BufrDecoder(BufrMessage message, BufrTables tables) {
        this.message = message;
        this.tables = tables;
        data = new DataSection(message);
        steps = 100_000 + STEPS_PER_BIT * data.bitsLeft();
    }

    /** The values of each subset. Those of a compressed message share one list. */
    static List<List<BufrValue>> decode(BufrMessage message, BufrTables tables) {
        BufrDecoder decoder = new BufrDecoder(message, tables);
        List<List<BufrValue>> subsets = new ArrayList<>();
        for (int s = 0; s < message.subsets; s++) {
            if (s == 0 || !message.compressed) {
                decoder.now = new Subset();
                decoder.now.last = message.compressed || s == message.subsets - 1;
                decoder.walk(message.descriptors, 0, message.descriptors.length, 0);
            }
            subsets.add(decoder.now.values);
        }
        if (message.subsets > 0 && !decoder.now.stopped) {
            decoder.data.requireEnd();
        }
        return subsets;
    }

    private void walk(int[] codes, int from, int to, int depth) {
        step(depth);
        int at = from;
        while (at < to && !now.stopped) {
            step(depth);
            int code = codes[at++];
            switch (code / 100_000) {
                case 0 -> element(tables.element(code));
                case 1 -> at = replicate(code, codes, at, to, depth);
                case 2 -> at += operate(code / 1000, code % 1000);
                default -> walk(tables.sequence(code), 0, tables.sequence(code).length, depth + 1);
            }
        }
    }

    private void step(int depth) {
        if (depth > DEEPEST || --steps < 0) {
            throw new Undecodable("is damaged: its descriptors repeat without end");
        }
    }

    /** Gives the place of the descriptor after the repeated ones. */
    private int replicate(int code, int[] codes, int next, int to, int depth) {
        boolean delayed = code % 1000 == 0;
        int from = delayed ? next + 1 : next;
        int end = from + code / 1000 % 100;
        if (end > to || (delayed && codes[next] / 1000 != 31)) {
            throw new Undecodable("is damaged: a replication lacks its descriptors");
        }
        int count = delayed ? count(codes[next]) : code % 1000;
        int outer = now.level;
        boolean profile = message.sounding && outer == BufrValue.NO_LEVEL && holds(codes, from, end, VERTICAL, depth);
        // Wind shear has levels of its own, which are not those of the sounding.
        boolean levels = profile && holds(codes, from, end, MEASURED, depth);
        for (int i = 0; i < count && !now.stopped; i++) {
            now.level = levels ? now.levels++ : profile ? LEFT_OUT : now.level;
            walk(codes, from, end, depth + 1);
        }
        now.level = profile ? outer : now.level;
        return end;
    }

    private int count(int code) {
        double[] counts = data.numbers(tables.element(code).width(), false);
        if (Arrays.stream(counts).anyMatch(count -> count != counts[0])) {
            throw new Undecodable("is damaged: its compressed subsets differ in length");
        }
        // These two repeat the values, which are sent once.
        return (int) (code == 31_011 || code == 31_012 ? Math.min(1, counts[0]) : counts[0]);
    }

    /** Whether one of these elements is among the descriptors, and not inside a further replication. */
    private boolean holds(int[] codes, int from, int to, Set<Integer> wanted, int depth) {
        int at = from;
        while (at < to) {
            step(depth);
            int code = codes[at++];
            if (code >= 300_000
                    ? holds(tables.sequence(code), 0, tables.sequence(code).length, wanted, depth + 1)
                    : wanted.contains(code)) {
                return true;
            }
            at += code / 100_000 == 1 ? code / 1000 % 100 + (code % 1000 == 0 ? 1 : 0) : 0;
        }
        return false;
    }

    /** Gives the number of descriptors after it that the operator has used up. */
    private int operate(int operator, int operand) {
        switch (operator) {
            case 201 -> now.moreBits = operand == 0 ? 0 : operand - 128;
            case 202 -> now.moreScale = operand == 0 ? 0 : operand - 128;
            case 203 -> {
                now.referenceBits = operand == 255 ? 0 : operand;
                if (operand == 0) {
                    now.references.clear();
                }
            }
            case 204 -> associate(operand);
            case 205 -> data.texts(operand);
            case 206 -> {
                skipAssociated();
                data.numbers(operand, true);
                return 1;
            }
            case 207 -> now.moreDigits = operand;
            case 208 -> now.characters = operand;
            case 221 -> now.absent = operand;
            case 222, 223, 224, 225, 232, 235, 236, 237 -> leaveOutTheRest(operand == 255 && operator != 237);
            case 241, 242, 243 -> now.level = operand == 255 ? BufrValue.NO_LEVEL : LEFT_OUT;
            default -> throw new Undecodable("uses the operator " + operator + ", which cannot be read");
        }
        return 0;
    }

    private void associate(int bits) {
        if (bits > 0) {
            now.associated.add(bits);
        } else if (!now.associated.isEmpty()) {
            now.associated.remove(now.associated.size() - 1);
        }
    }

    private void skipAssociated() {
        if (!now.associated.isEmpty()) {
            data.numbers(now.associated.stream().mapToInt(Integer::intValue).sum(), true);
        }
    }

    /** Quality marks and statistics follow the observations. A marker's width depends on a bitmap. */
    private void leaveOutTheRest(boolean marker) {
        now.level = LEFT_OUT;
        now.stopped = marker;
        if (marker && !now.last) {
            throw new Undecodable("has substituted values or statistics between its subsets, which cannot be read");
        }
    }

    private void element(Element element) {
        int kind = element.code() / 1000;
        if (now.absent > 0 && now.absent-- > 0 && kind > 9 && kind != 31) {
            return;
        }
        if (now.referenceBits > 0) {
            long bits = (long) data.numbers(now.referenceBits, false)[0];
            long sign = 1L << (now.referenceBits - 1);
            now.references.put(element.code(), bits >= sign ? sign - bits : bits);
            return;
        }
        if (kind != 31) {
            skipAssociated();
        }
        BufrValue value = element.isText()
                ? new BufrValue(
                        element,
                        now.level,
                        NO_NUMBERS,
                        data.texts(now.characters > 0 ? now.characters : element.width() / 8))
                : new BufrValue(element, now.level, numbers(element), NO_TEXTS);
        decoded += message.compressed ? message.subsets : 1;
        if (decoded > MOST_VALUES) {
            throw new Undecodable("is past the limit of 50,000,000 values");
        }
        if (kind != 31 && now.level != LEFT_OUT) {
            now.values.add(value);
        }
    }

    private double[] numbers(Element element) {
        boolean fixed = element.isCode() || element.code() / 1000 == 31;
        int digits = fixed ? 0 : now.moreDigits;
        int width = element.width() + (fixed ? 0 : now.moreBits + (10 * digits + 2) / 3);
        int scale = element.scale() + (fixed ? 0 : now.moreScale + digits);
        double reference = now.references.getOrDefault(element.code(), element.reference()) * Math.pow(10, digits);
        double power = Math.pow(10, Math.abs(scale));
        double[] numbers = data.numbers(width, width > 1);
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = scale > 0 ? (numbers[i] + reference) / power : (numbers[i] + reference) * power;
        }
        return numbers;
    }
}
