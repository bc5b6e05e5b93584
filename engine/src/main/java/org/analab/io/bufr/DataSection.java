package org.analab.io.bufr;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the bits of a message's data. Each call gives one value, or one for each subset if they are compressed. */
final class DataSection {
    /** Sections are padded to a whole number of bytes, in edition 3 to an even one, and by some centres further. */
    private static final int MOST_PADDING = 32;

    private static final int WIDEST = 62;

    private final BufrMessage message;
    private long position;

    DataSection(BufrMessage message) {
        this.message = message;
        position = 8L * message.dataStart;
    }

    long bitsLeft() {
        return 8L * message.dataEnd - position;
    }

    /** Tables that are not the writer's give wrong values, and show it only by not ending where the data do. */
    void requireEnd() {
        for (int at = (int) ((position + MOST_PADDING + 7) / 8); at < message.dataEnd; at++) {
            if (message.bytes[at] != 0) {
                throw new Undecodable("holds more data than its descriptors describe");
            }
        }
    }

    /** Whole numbers, with NaN where all bits are set and that means missing. One stands for all if they are equal. */
    double[] numbers(int width, boolean mayBeMissing) {
        long least = read(width);
        int extra = message.compressed ? (int) read(6) : 0;
        if (extra == 0) {
            return new double[] {mayBeMissing && least == ones(width) ? Double.NaN : (double) least};
        }
        require((long) extra * message.subsets);
        double[] numbers = new double[message.subsets];
        for (int subset = 0; subset < numbers.length; subset++) {
            long more = read(extra);
            boolean missing = mayBeMissing && (more == ones(extra) || least + more == ones(width));
            numbers[subset] = missing ? Double.NaN : (double) (least + more);
        }
        return numbers;
    }

    /** Texts, with null where they are missing. One stands for all if they are equal. */
    @Nullable
    String[] texts(int characters) {
        String common = text(characters);
        int each = message.compressed ? (int) read(6) : 0;
        require(8L * each * message.subsets);
        @Nullable String[] texts = new String[each == 0 ? 1 : message.subsets];
        for (int subset = 0; subset < texts.length; subset++) {
            texts[subset] = each == 0 ? common : text(each);
        }
        return texts;
    }

    private @Nullable String text(int characters) {
        byte[] letters = new byte[characters];
        for (int i = 0; i < characters; i++) {
            long letter = read(8);
            letters[i] = (byte) (letter == 0 || letter == 0xff ? ' ' : letter);
        }
        String text = new String(letters, StandardCharsets.ISO_8859_1).strip();
        return text.isEmpty() ? null : text;
    }

    private long read(int width) {
        if (width < 0 || width > WIDEST) {
            throw new Undecodable("is damaged: it has numbers of " + width + " bits");
        }
        require(width);
        long value = 0;
        for (int left = width; left > 0; ) {
            int unread = 8 - (int) (position & 7);
            int taken = Math.min(unread, left);
            value = (value << taken) | ((message.bytes[(int) (position >> 3)] >> (unread - taken)) & ones(taken));
            position += taken;
            left -= taken;
        }
        return value;
    }

    private void require(long bits) {
        if (bits > bitsLeft()) {
            throw new Undecodable("holds less data than its descriptors describe");
        }
    }

    private static long ones(int width) {
        return (1L << width) - 1;
    }
}
