package org.analab.observation;

import java.time.Instant;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Table;
import org.analab.core.Text;

/** The times from one instant to another, both included. */
public record TimeWindow(Instant from, Instant to) {
    /** Every row, with a time or without. */
    public static final TimeWindow ALL = new TimeWindow(Instant.MIN, Instant.MAX);

    public TimeWindow {
        if (to.isBefore(from)) {
            throw new AnalabException("The time " + to + " is before " + from + ".", "Give the earlier time first.");
        }
    }

    public static TimeWindow at(Instant time) {
        return new TimeWindow(time, time);
    }

    public boolean contains(Instant time) {
        return !time.isBefore(from) && !time.isAfter(to);
    }

    /** The rows of a table whose times it contains. */
    int[] rowsOf(Table table) {
        Column column = table.column("time");
        return IntStream.range(0, table.size())
                .filter(row -> column.get(row) instanceof Instant time && contains(time))
                .toArray();
    }

    @Override
    public String toString() {
        return equals(ALL) ? "all times" : from.equals(to) ? Text.time(from) : Text.time(from) + " to " + Text.time(to);
    }
}
