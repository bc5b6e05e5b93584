package org.analab.io.grib;

/** A section of a GRIB message. Its octets count from 1, as in the WMO's tables. */
record Octets(byte[] bytes) {
    long unsigned(int first, int count) {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 8) | (bytes[first - 1 + i] & 0xff);
        }
        return value;
    }

    int get(int octet) {
        return (int) unsigned(octet, 1);
    }

    /** GRIB gives a sign and a magnitude, not a complement. */
    double signed(int first, int count) {
        long sign = 1L << (8 * count - 1);
        long value = unsigned(first, count);
        return (double) ((value & sign) == 0 ? value : sign - value);
    }

    /** A missing number has all its bits set. */
    boolean isMissing(int first, int count) {
        return unsigned(first, count) == (1L << (8 * count)) - 1;
    }

    /** A power of ten in one octet, and then four of digits. */
    double scaled(int first) {
        return unsigned(first + 1, 4) / Math.pow(10, isMissing(first, 1) ? 0 : signed(first, 1));
    }

    int[] list(int first, int count, int octetsEach) {
        int[] list = new int[Math.min(count, bytes.length)];
        for (int i = 0; i < list.length; i++) {
            list[i] = (int) unsigned(first + i * octetsEach, octetsEach);
        }
        return list;
    }
}
