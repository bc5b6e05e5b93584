package org.analab.dsl.language;

import java.util.Iterator;
import java.util.List;
import org.analab.analysis.Analysis;
import org.analab.analysis.Check;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.dsl.word.Values;
import org.analab.grid.Field;
import org.jspecify.annotations.Nullable;

/** Groovy loops once over anything that is not a list. These are the cases in which more was surely meant. */
public final class Loops {
    /** What to write for Python's range. */
    public static final String COUNTING =
            "To count, write 1..<4 for 1, 2, 3, or 1..4 to include the 4, or (0..100).step(25).";

    private Loops() {}

    /** Groovy finds this through its extension module file. */
    public static Iterator<Object> iterator(Check check) {
        if (check.toString().startsWith("range")) {
            throw new AnalabException(check + " is a check for qualityControl, and not a list of numbers.", COUNTING);
        }
        return List.<Object>of(check).iterator();
    }

    /** Stands for what follows {@code in} in a for loop. */
    public static @Nullable Object over(@Nullable Object items) {
        String advice = items instanceof Number
                ? COUNTING
                : items instanceof Quantity
                        ? "Give a list, such as [100.km, 200.km]."
                        : items instanceof Field
                                ? "Its values are field.values."
                                : items instanceof Analysis ? "Its rows are a.observations." : "";
        if (!advice.isEmpty()) {
            Monitor.current()
                    .warn("This loop runs once, because " + Values.describe(items) + " is not a list. " + advice);
        }
        return items;
    }
}
