package org.analab.reanalysis;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;

/** The warnings and the failures of one run. Thousands of times may have the same, which is then told once. */
final class Troubles {
    private static final int MOST_KINDS = 20;

    private final Monitor outer = Monitor.current();
    private final Set<String> kinds = new HashSet<>();
    private final Map<String, String> unreadable = new TreeMap<>();
    private long untold;

    /** Runs work whose warnings start with these words, and whose progress is not shown. */
    <T> T watching(String where, Supplier<T> work) {
        Monitor cancellation = Monitor.current();
        return new Monitor() {
            @Override
            public void warn(String message) {
                tell(where, message);
            }

            @Override
            public boolean cancelled() {
                return cancellation.cancelled();
            }
        }.watch(work);
    }

    private synchronized void tell(String where, String message) {
        if (kinds.size() < MOST_KINDS && kinds.add(kindOf(message))) {
            outer.warn(where + message);
        } else {
            untold++;
        }
    }

    /** A message without its numbers, dates and quoted names. */
    static String kindOf(String message) {
        return message.replaceAll("'[^' ]*'|\\S*\\d\\S*", "");
    }

    /** What the work makes of an input file; empty if it fails, which is recorded. */
    <T> Optional<T> reading(String file, Supplier<T> work) {
        try {
            return Optional.of(watching("", work));
        } catch (AnalabException e) {
            synchronized (this) {
                unreadable.put(file, inOneLine(e));
            }
            return Optional.empty();
        }
    }

    static String inOneLine(Exception failure) {
        String message = failure instanceof AnalabException
                ? String.valueOf(failure.getMessage())
                : "Analab itself failed, with " + failure + ". Please report this.";
        return Text.safe(message.replaceAll("\\s*\\n\\s*", " "));
    }

    /** Why each file could not be read. */
    synchronized Map<String, String> unreadable() {
        return new TreeMap<>(unreadable);
    }

    synchronized void finish() {
        if (untold > 0) {
            outer.warn("Other times and files had " + Text.count(untold, "more warning") + " like these.");
        }
    }
}
