package org.analab.io.dataset;

import java.util.List;
import org.analab.core.AnalabException;

/** What a grid file holds, for as long as it is open. */
public record Contents(String source, String format, List<StoredVariable> variables) {
    public static AnalabException truncated(String source) {
        return new AnalabException(source + " is truncated: it ends before its data do.", "Fetch or write it again.");
    }
}
