package org.analab.io.grib;

import java.util.Arrays;

/**
 * Decodes the adaptive Rice code of CCSDS 121.0, in which ECMWF and DWD pack GRIB2 and which netCDF-Java lacks. Samples
 * come in blocks, each coded in its own way, and blocks in intervals, each of which starts from a sample given in full.
 */
final class Ccsds {
    private static final int SIGNED = 1;
    private static final int PREDICTED = 8;
    private static final int RESTRICTED = 16;
    private static final int PADDED = 32;
    /** The count of zero blocks that stands for all up to the end of a segment. */
    private static final int REST_OF_SEGMENT = 5;

    private static final int BLOCKS_IN_SEGMENT = 64;

    private final Bits bits;
    private final int width;
    private final int flags;
    private final int block;
    private final long[] interval;
    private int filled;

    /** The packing is section 5, with template 5.42. */
    Ccsds(byte[] data, Octets packing) {
        this.bits = new Bits(data);
        this.width = packing.get(20);
        this.flags = packing.get(22);
        this.block = packing.get(23);
        this.interval = new long[block * (int) packing.unsigned(24, 2)];
        if (interval.length == 0 || has(SIGNED)) {
            throw new IllegalArgumentException("Empty blocks or signed samples");
        }
    }

    int[] decode(int count) {
        int[] samples = new int[count];
        for (int start = 0; start < count; start += interval.length) {
            int wanted = Math.min(interval.length, count - start);
            filled = 0;
            while (filled < wanted) {
                readBlock();
            }
            for (int i = 0; i < wanted; i++) {
                interval[i] = i > 0 && has(PREDICTED) ? following(interval[i - 1], interval[i]) : interval[i];
                samples[start + i] = (int) interval[i];
            }
            if (has(PADDED)) {
                bits.skipToByte();
            }
        }
        return samples;
    }

    private void readBlock() {
        int optionWidth = width > 16 ? 5 : width > 8 ? 4 : width > 4 || !has(RESTRICTED) ? 3 : width > 2 ? 2 : 1;
        int option = (int) bits.read(optionWidth);
        boolean paired = option == 0 && bits.read(1) == 1;
        int start = filled;
        if (start == 0 && has(PREDICTED)) {
            interval[filled++] = bits.read(width);
        }
        if (paired) {
            readPairs(start + block);
        } else if (option == 0) {
            readZeros(start);
        } else if (option == (1 << optionWidth) - 1) {
            while (filled < start + block) {
                interval[filled++] = bits.read(width);
            }
        } else {
            readSplit(start + block, option - 1);
        }
    }

    /** The high bits of every sample in unary, and then the low bits of every sample. */
    private void readSplit(int end, int lowBits) {
        for (int i = filled; i < end; i++) {
            interval[i] = (long) bits.unary() << lowBits;
        }
        while (filled < end) {
            interval[filled++] += bits.read(lowBits);
        }
    }

    /** Two small samples a and b as one number, (a + b)(a + b + 1)/2 + b. */
    private void readPairs(int end) {
        while (filled < end) {
            int second = bits.unary();
            int sum = 0;
            while (second > sum) {
                second -= ++sum;
            }
            if (filled % 2 == 0) {
                interval[filled++] = (long) sum - second;
            }
            interval[filled++] = second;
        }
    }

    private void readZeros(int start) {
        int code = bits.unary() + 1;
        int done = start / block;
        int blocks = code == REST_OF_SEGMENT
                ? Math.min(interval.length / block - done, BLOCKS_IN_SEGMENT - done % BLOCKS_IN_SEGMENT)
                : code > REST_OF_SEGMENT ? code - 1 : code;
        Arrays.fill(interval, filled, start + blocks * block, 0);
        filled = start + blocks * block;
    }

    /** Steps up and down take turns in the code for as long as both are possible. */
    private long following(long previous, long code) {
        long largest = (1L << width) - 1;
        long room = Math.min(previous, largest - previous);
        if (code > 2 * room) {
            return room == previous ? code : largest - code;
        }
        return code % 2 == 0 ? previous + code / 2 : previous - (code + 1) / 2;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
