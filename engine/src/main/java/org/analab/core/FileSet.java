package org.analab.core;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The files that one name in a script stands for. It prints as that name. */
public interface FileSet {
    /** In order, each with the name that messages give it. There is at least one. */
    Map<Path, String> files();

    /** Whether a file of this name is one of them, or would be if it existed. */
    boolean fits(Path file);

    /** The date in a file's name, for a file that states no time itself. */
    Optional<LocalDateTime> dateOf(Path file);

    /** What the work makes of the first file that it can read. One damaged file should not stop a declaration. */
    default <T> T first(Function<Path, T> work) {
        List<AnalabException> failures = new ArrayList<>();
        // A wrong option fails on every file, and should do so soon.
        for (Path file : files().keySet().stream().limit(3).toList()) {
            try {
                return work.apply(file);
            } catch (AnalabException e) {
                failures.add(e);
            }
        }
        throw failures.get(0);
    }
}
