package org.analab.dsl.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The whole of the Spark application, which the user's own {@code spark-submit} starts. It calls Spark by reflection
 * and uses nothing else of Analab. So it needs no Spark to be built, and suits Spark of any version of Scala.
 */
public final class SparkDriver {
    /** Starts each line that a task printed, among Spark's own. */
    static final String FROM_TASK = "analab task: ";

    private SparkDriver() {}

    /**
     * It reads three lists, each a line for an item and ended by an empty line: a command, its environment, and
     * the tasks. Spark runs the command once for each task, which is the command's input.
     */
    public static void main(String[] none) throws IOException, ReflectiveOperationException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        List<String> command = list(in);
        Map<String, String> environment = new HashMap<>();
        list(in).forEach(setting -> environment.put(setting.split("=", 2)[0], setting.split("=", 2)[1]));
        List<String> tasks = list(in);
        endWith(in);
        Class<?> contexts = Class.forName("org.apache.spark.api.java.JavaSparkContext");
        Object context = contexts.getConstructor().newInstance();
        try {
            Object settings = contexts.getMethod("getConf").invoke(context);
            Object cores = settings.getClass()
                    .getMethod("get", String.class, String.class)
                    .invoke(settings, "spark.task.cpus", "1");
            environment.put(
                    "ANALAB_OPTS", "-Danalab.threads=" + cores + " " + environment.getOrDefault("ANALAB_OPTS", ""));
            Object each =
                    contexts.getMethod("parallelize", List.class, int.class).invoke(context, tasks, tasks.size());
            Object piped =
                    each.getClass().getMethod("pipe", List.class, Map.class).invoke(each, command, environment);
            for (Object line : (List<?>) piped.getClass().getMethod("collect").invoke(piped)) {
                System.out.println(FROM_TASK + line);
            }
        } finally {
            contexts.getMethod("stop").invoke(context);
        }
    }

    private static List<String> list(BufferedReader in) throws IOException {
        List<String> items = new ArrayList<>();
        for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
            items.add(URLDecoder.decode(line.substring(1), StandardCharsets.UTF_8));
        }
        return items;
    }

    /** The input ends when Analab does, even by a kill, and then the cluster must not work on. */
    private static void endWith(BufferedReader in) {
        Thread watch = new Thread(() -> {
            in.lines().forEach(line -> {});
            System.exit(1);
        });
        watch.setDaemon(true);
        watch.start();
    }
}
