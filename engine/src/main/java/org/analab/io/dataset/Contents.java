package org.analab.io.dataset;

import java.io.IOException;
import java.util.List;
import org.analab.core.AnalabException;

/** What a grid file holds, for as long as it is open. */
public record Contents(String source, String format, List<StoredVariable> variables) {
    /** Work on a file while it is open. */
    public interface Use<T> {
        T of(Contents contents) throws IOException;
    }

    public static AnalabException truncated(String source) {
        return new AnalabException(source + " is truncated: it ends before its data do.", "Fetch or write it again.");
    }
}
