package org.analab.dsl.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.core.Text;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.WrongCall;
import org.analab.reanalysis.Division;

/**
 * What one process on a cluster is told: which file of which call of {@code reanalyze} to write.
 *
 * @param folder the working directory of the run that it serves
 * @param call counted from 0
 * @param log where it leaves an error, since Spark passes on nothing but a failed task's exit status
 */
public record SparkTask(Path folder, int call, Division.Task work, Path log) {
    /** The option that makes a process read its task from its input. */
    public static final String OPTION = "--spark-task";

    /** Starts its line in the log. */
    static final String FAILED = "analab task failed: ";

    /** In one line of ASCII, whatever the names hold. */
    String encoded() {
        return Stream.of(folder, call, work.file(), work.first(), work.last(), log)
                .map(part -> URLEncoder.encode(part.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
    }

    public static SparkTask read(InputStream in) throws IOException {
        String line = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        try {
            List<String> parts = Stream.of(line.split(" ", -1))
                    .map(part -> URLDecoder.decode(part, StandardCharsets.UTF_8))
                    .toList();
            return new SparkTask(
                    Path.of(parts.get(0)),
                    Integer.parseInt(parts.get(1)),
                    new Division.Task(Path.of(parts.get(2)), Instant.parse(parts.get(3)), Instant.parse(parts.get(4))),
                    Path.of(parts.get(5)));
        } catch (RuntimeException e) {
            throw new WrongCall(OPTION + " is for the processes that Spark starts.", "Use --spark URL.");
        }
    }

    /** The calls before its own are finished, and it never reaches a later one. */
    public Optional<Division> division(int number) {
        return number == call ? Optional.of(new Division(1, 1, work, null)) : Optional.empty();
    }

    /** Its results are dropped, and its warnings go back through Spark. */
    public Console console(Console own) {
        return new Console(new PrintWriter(Writer.nullWriter()), own.out()) {
            @Override
            public void error(String message) {
                own.error(message);
                try {
                    String line = FAILED + message.replaceFirst("^Error: ", "").replaceAll("\\s*\\n\\s*", " ");
                    Files.writeString(log, line + "\n", StandardOpenOption.APPEND);
                } catch (IOException notShared) {
                    own.error("This machine cannot write to " + Text.quote(log.toString()) + ".");
                }
            }
        };
    }
}
