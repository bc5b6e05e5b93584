package org.analab.dsl.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.Text;
import org.analab.dsl.batch.SparkCluster;
import org.analab.dsl.batch.SparkInstallation;
import org.analab.dsl.session.Session;
import org.analab.dsl.session.WrongCall;
import org.analab.reanalysis.Division;
import org.jspecify.annotations.Nullable;

/**
 * The options that share out the files of {@code reanalyze}.
 *
 * @param part like 3/10
 * @param spark the cluster's address
 * @param task whether Spark started this process
 */
record BatchOptions(@Nullable String part, @Nullable String spark, boolean task) {
    static final BatchOptions NONE = new BatchOptions(null, null, false);

    /** Tells the session's batch its share, given the arguments that would run the script again. */
    void apply(Session session, Path folder, List<String> arguments) {
        Matcher share = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(part == null ? "1/1" : part);
        int number = share.matches() ? Integer.parseInt(share.group(1)) : 0;
        int parts = share.matches() ? Integer.parseInt(share.group(2)) : 0;
        if (number < 1 || number > parts) {
            throw new WrongCall(
                    "--part cannot be " + Text.quote(String.valueOf(part)) + ".",
                    "Write it like --part 3/10. The parts of 10 count from 1 to 10.");
        }
        if (spark != null) {
            SparkInstallation.require();
        }
        session.getBatch()
                .divide(call -> Optional.of(new Division(
                        number,
                        parts,
                        null,
                        spark == null ? null : new SparkCluster(spark, folder.toAbsolutePath(), arguments, call))));
    }

    /** Refuses the options unless there is a {@code reanalyze} for them. */
    void requireUse(boolean used) {
        if (!used && (part != null || spark != null || task)) {
            throw new WrongCall(
                    (spark == null ? "--part" : "--spark")
                            + " shares out the files of reanalyze, and no script calls it.",
                    "Remove the option, or see analab help reanalyze.");
        }
    }
}
