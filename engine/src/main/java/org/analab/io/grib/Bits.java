package org.analab.io.grib;

import java.util.Arrays;

/** Reads numbers of up to 32 bits that follow one another with no regard for bytes. */
final class Bits {
    private final byte[] bytes;
    private int next;
    private long held;
    private int count;

    Bits(byte[] bytes) {
        this.bytes = bytes;
    }

    static int[] numbers(byte[] bytes, int count, int width) {
        Bits bits = new Bits(bytes);
        int[] numbers = new int[count];
        Arrays.setAll(numbers, i -> (int) bits.read(width));
        return numbers;
    }

    long read(int width) {
        if (width > Integer.SIZE) {
            throw new IllegalArgumentException("Numbers of " + width + " bits");
        }
        while (count < width) {
            held = (held << 8) | (bytes[next++] & 0xff);
            count += 8;
        }
        count -= width;
        return (held >>> count) & ((1L << width) - 1);
    }

    /** The number of zeros before the next one. */
    int unary() {
        int zeros = 0;
        while (read(1) == 0) {
            zeros++;
        }
        return zeros;
    }

    void skipToByte() {
        count = 0;
    }
}
