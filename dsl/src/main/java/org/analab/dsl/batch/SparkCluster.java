package org.analab.dsl.batch;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.dsl.session.Installation;
import org.analab.io.file.WholeFile;
import org.analab.reanalysis.Division;

/**
 * Gives the output files to Apache Spark, which hands them out and retries them. For each, a worker starts Analab on
 * the same script. So no closure has to travel, and Spark's libraries never meet Analab's.
 *
 * @param master as {@code spark-submit} takes it
 * @param arguments those of the command line that run the script
 * @param call which call of {@code reanalyze} it serves, counted from 0
 */
public record SparkCluster(String master, Path folder, List<String> arguments, int call) implements Division.Cluster {
    private static final int MOST_WARNINGS = 20;
    private static final String NO_WORKER = "has not accepted any resources";

    @Override
    public void run(List<Division.Task> tasks, Runnable waiting) {
        // Beside the output, where the workers can reach it.
        Path log = tasks.get(0).file().resolveSibling(tasks.get(0).file().getFileName() + ".spark.log");
        List<String> lines = tasks.stream()
                .map(task -> new SparkTask(folder, call, task, log).encoded())
                .toList();
        try {
            List<String> submit = SparkInstallation.submit(master);
            WholeFile.write(log, "");
            Process driver = new ProcessBuilder(submit)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            if (await(driver, lines, waiting, log) != 0) {
                throw failure(log);
            }
            warningsIn(log).forEach(Monitor.current()::warn);
            Files.delete(log);
        } catch (IOException e) {
            throw new AnalabException(
                    "Cannot run Spark: " + Text.safe(String.valueOf(e.getMessage())) + ".", "Check SPARK_HOME.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted.");
        }
    }

    private int await(Process driver, List<String> tasks, Runnable waiting, Path log)
            throws IOException, InterruptedException {
        // A driver that fails at its start reads none of this, and says why in the log.
        PrintStream in = new PrintStream(driver.getOutputStream(), false, StandardCharsets.UTF_8);
        try {
            List<String> settings = Stream.of("ANALAB_OPTS", "ANALAB_CACHE", "ANALAB_ARCHIVE")
                    .filter(name -> System.getenv(name) != null)
                    .map(name -> name + "=" + System.getenv(name))
                    .toList();
            for (List<String> list : List.of(command(), settings, tasks)) {
                list.forEach(item -> in.println("=" + URLEncoder.encode(item, StandardCharsets.UTF_8)));
                in.println();
            }
            in.flush();
            for (int second = 1; !driver.waitFor(1, TimeUnit.SECONDS); second++) {
                waiting.run();
                if (second == 40 && read(log).contains(NO_WORKER)) {
                    Monitor.current().warn("Spark has had no free worker so far. The run waits for one.");
                }
            }
            return driver.exitValue();
        } finally {
            in.close();
            driver.destroy();
        }
    }

    /** The launcher finds each machine's own Java. Classes that are not packaged have none. */
    private List<String> command() {
        List<String> analab = Installation.launcher()
                .map(launcher -> List.of(launcher.toString()))
                .orElseGet(() -> List.of(
                        "sh",
                        "-c",
                        "exec \"$0\" $ANALAB_OPTS \"$@\"",
                        SparkInstallation.java(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.analab.dsl.cli.Main"));
        return Stream.of(analab, List.of(SparkTask.OPTION), arguments)
                .flatMap(List::stream)
                .toList();
    }

    private static String read(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** Those of the script's own lines have been told here already, and those about times start with the time. */
    private static List<String> warningsIn(Path log) throws IOException {
        Set<String> kinds = new HashSet<>();
        return Pattern.compile("(?m)^" + SparkDriver.FROM_TASK + "Warning: .*?(At \\d{4}-.*)")
                .matcher(read(log))
                .results()
                .map(found -> Text.safe(found.group(1)))
                .filter(warning -> kinds.add(warning.replaceAll("\\S*\\d\\S*", "")))
                .limit(MOST_WARNINGS)
                .toList();
    }

    /** A task's own error says more than Spark's, and the first exception that stops the driver more than the rest. */
    private AnalabException failure(Path log) throws IOException {
        String text = read(log);
        String cause = Stream.of(
                        SparkTask.FAILED + "(.*)",
                        "(All masters are unresponsive)",
                        "(Job aborted.{0,300})",
                        "(?m)^(?:Error|Exception in thread \\S+):? (.*)",
                        "(.+)\\s*$")
                .flatMap(pattern ->
                        Pattern.compile(pattern).matcher(text).results().limit(1))
                .map(found -> Text.safe(found.group(1)).replaceFirst("[.!]*$", "."))
                .findFirst()
                .orElse("it gave no reason.");
        return new AnalabException(
                "Spark did not finish at " + Text.quote(master) + ": " + cause,
                "Its log is " + Text.quote(log.toString()) + ". Every worker needs Java 17, and Analab, the script and"
                        + " the files at the same paths as here. A second run does only what is missing.");
    }
}
