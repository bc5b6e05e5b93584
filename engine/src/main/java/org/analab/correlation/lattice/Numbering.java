package org.analab.correlation.lattice;

import java.util.Arrays;

/** Numbers keys from 0 in the order first seen, without boxing them. */
final class Numbering {
    private long[] keys = new long[256];
    /** An open hash table of numbers plus one. */
    private int[] slots = new int[2 * keys.length];

    private int size;

    int size() {
        return size;
    }

    long key(int number) {
        return keys[number];
    }

    int number(long key) {
        int slot = slot(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        keys[size++] = key;
        slots[slot] = size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = new int[2 * keys.length];
            for (int n = 0; n < size; n++) {
                slots[slot(keys[n])] = n + 1;
            }
        }
        return size - 1;
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
