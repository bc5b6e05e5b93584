package org.analab.dsl.batch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.analab.core.Text;
import org.analab.dsl.session.WrongCall;

/** The user's own Spark, which brings its settings with it. */
public final class SparkInstallation {
    /** What Spark's launcher would give its Java. */
    private static final List<String> OPENED =
            List.of("java.lang", "java.lang.invoke", "java.io", "java.net", "java.nio", "java.util", "sun.nio.ch");

    private SparkInstallation() {}

    /** It is a wrong call if there is no Spark. */
    public static void require() {
        find();
    }

    /** The start of the command that submits an application. */
    private static List<String> find() {
        String home = System.getenv().getOrDefault("SPARK_HOME", "");
        Stream<Path> folders = home.isEmpty()
                ? Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .map(Path::of)
                : Stream.of(Path.of(home, "bin"));
        return folders.map(folder -> folder.resolve("spark-submit"))
                .filter(Files::isExecutable)
                .findFirst()
                .map(script -> List.of(script.toString()))
                .or(() -> Optional.of(Path.of(home, "jars"))
                        .filter(jars -> !home.isEmpty() && Files.isDirectory(jars))
                        .map(SparkInstallation::fromJars))
                .orElseThrow(() -> new WrongCall(
                        "--spark needs Apache Spark, and there is none "
                                + (home.isEmpty() ? "on the PATH." : "in SPARK_HOME, " + Text.quote(home) + "."),
                        "Set SPARK_HOME to the folder of your Spark, which holds bin/spark-submit."));
    }

    /** For a Spark that is only its jars, as Maven fetches it. */
    private static List<String> fromJars(Path jars) {
        List<String> command = new ArrayList<>(List.of(java(), "-Dio.netty.tryReflectionSetAccessible=true"));
        OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        Stream.of(System.getenv().getOrDefault("SPARK_SUBMIT_OPTS", "").split("\\s+", -1))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        String path = jars.resolveSibling("conf") + File.pathSeparator + jars + File.separator + "*";
        command.addAll(List.of("-cp", path, "org.apache.spark.deploy.SparkSubmit"));
        return command;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The command that starts {@link SparkDriver} on this machine. */
    static List<String> submit(String master) throws IOException {
        List<String> command = new ArrayList<>(find());
        command.addAll(List.of("--master", master, "--deploy-mode", "client", "--name", "Analab"));
        command.addAll(
                List.of("--class", SparkDriver.class.getName(), driverJar().toString()));
        return command;
    }

    /** Analab's own jar would bring all its libraries along. */
    private static Path driverJar() throws IOException {
        Path jar = Files.createTempFile("analab-spark-", ".jar");
        jar.toFile().deleteOnExit();
        String entry = SparkDriver.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream code = Objects.requireNonNull(SparkDriver.class.getResourceAsStream("/" + entry))) {
            out.putNextEntry(new JarEntry(entry));
            code.transferTo(out);
        }
        return jar;
    }
}
