package org.analab.local.heldout;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Observations that are withheld together.
 *
 * @param numbers each observation's group, counted from 0
 */
public record Groups(int[] numbers, int[][] members) {
    public static Groups of(int[] numbers) {
        int[] sizes = new int[Arrays.stream(numbers).max().orElse(-1) + 1];
        Arrays.stream(numbers).forEach(group -> sizes[group]++);
        int[][] members = new int[sizes.length][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        for (int i = numbers.length - 1; i >= 0; i--) {
            members[numbers[i]][--sizes[numbers[i]]] = i;
        }
        return new Groups(numbers, members);
    }

    /** Each on its own. */
    public static Groups single(int count) {
        return of(IntStream.range(0, count).toArray());
    }

    public int count() {
        return members.length;
    }
}
