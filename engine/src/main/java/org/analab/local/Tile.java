package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.grid.Axis;
import org.analab.grid.Grid;

/** A block of grid points. */
record Tile(Grid grid, Span x, Span y, Span z) {
    /** The indices {@code from <= index < to}. */
    record Span(int from, int to) {
        /** Equal spans, no longer than this. */
        static List<Span> cover(int size, int longest) {
            long count = ((long) size + longest - 1) / longest;
            return IntStream.range(0, (int) count)
                    .mapToObj(s -> new Span((int) (s * (long) size / count), (int) ((s + 1L) * size / count)))
                    .toList();
        }

        /** Spans within which the values differ by no more than the depth. */
        static List<Span> within(double[] values, double depth) {
            List<Span> spans = new ArrayList<>();
            for (int from = 0, to = 1; to <= values.length; to++) {
                if (to == values.length || Math.abs(values[to] - values[from]) > depth) {
                    spans.add(new Span(from, to));
                    from = to;
                }
            }
            return spans;
        }

        /** About this many indices, the ends among them. */
        int[] sample(int count) {
            int last = to - from - 1;
            int steps = Math.min(last, count - 1);
            return IntStream.rangeClosed(0, steps)
                    .map(s -> from + (steps == 0 ? 0 : (int) ((long) s * last / steps)))
                    .toArray();
        }

        /** 0 to 3 as a fractional index lies before it, in its first half, in its second or beyond it. */
        int side(double index, Axis axis) {
            double offset = index - (from + to - 1) / 2.0;
            double shortest = axis.wraps() ? Math.IEEEremainder(offset, axis.size()) : offset;
            return (shortest < 0 ? 1 : 2) + (Math.abs(shortest) <= (to - from) / 2.0 ? 0 : (int) Math.signum(shortest));
        }
    }

    /** The entries of the state at a lattice of at most this many points each way, for every variable. */
    int[] entries(int across, int up, int variables) {
        int[] columns = x.sample(across);
        IntStream.Builder entries = IntStream.builder();
        IntStream.range(0, variables).forEach(variable -> {
            for (int k : z.sample(up)) {
                for (int j : y.sample(across)) {
                    int row = variable * grid.size() + k * grid.cells() + j * grid.nx();
                    Arrays.stream(columns).forEach(i -> entries.add(row + i));
                }
            }
        });
        return entries.build().toArray();
    }

    /** The cell at its centre, and then those at its corners. */
    int[] landmarks() {
        int centre = (y.from + y.to) / 2 * grid.nx() + (x.from + x.to) / 2;
        IntStream corners = Arrays.stream(y.sample(2))
                .flatMap(j -> Arrays.stream(x.sample(2)).map(i -> j * grid.nx() + i));
        return IntStream.concat(IntStream.of(centre), corners).toArray();
    }
}
