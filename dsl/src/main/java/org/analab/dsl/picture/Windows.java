package org.analab.dsl.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.analab.core.Monitor;

/**
 * Shows pictures in windows. Each is a process of its own, so it outlives a script, and a display that does not answer
 * cannot hang Analab.
 */
final class Windows {
    /** ASCII's acknowledgement, which no message of the JVM holds. */
    static final int READY = 6;

    private static final int PATIENCE_SECONDS = 5;
    /** A loop of plots must not fill the screen, or the memory. */
    private static final int MOST_OPEN = 12;

    private final Map<String, String> environment;
    private final List<Process> open = new ArrayList<>();
    private boolean failed;

    Windows(Map<String, String> environment) {
        this.environment = environment;
    }

    synchronized boolean areAvailable() {
        open.removeIf(process -> !process.isAlive());
        String system = System.getProperty("os.name");
        boolean display = (system.startsWith("Windows") || system.startsWith("Mac"))
                ? !environment.containsKey("SSH_CONNECTION")
                : !environment.getOrDefault("DISPLAY", "").isBlank();
        return display && !failed && open.size() < MOST_OPEN && !"off".equals(environment.get("ANALAB_WINDOWS"));
    }

    /** Whether a window opened. After a failure, no more are tried. */
    synchronized boolean show(byte[] picture, String title, String format) {
        try {
            Process viewer = start("Viewer", title, format);
            try {
                try (OutputStream in = viewer.getOutputStream()) {
                    in.write(picture);
                }
                if (answers(viewer)) {
                    return open.add(viewer);
                }
            } finally {
                if (!open.contains(viewer)) {
                    viewer.destroyForcibly();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Monitor.checkCancelled();
        } catch (IOException | URISyntaxException e) {
            return fail();
        }
        return fail();
    }

    /** Runs an exploration until its window is closed, and says whether one opened. */
    boolean explore(Exploration exploration) {
        boolean opened = false;
        try {
            Process window = start("ExplorerWindow", "Analab: explore");
            try {
                opened = answers(window);
                if (opened) {
                    new Explorer(exploration, window).run();
                }
            } finally {
                window.destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Monitor.checkCancelled();
        } catch (IOException | URISyntaxException closedInMidPicture) {
            return opened;
        }
        return opened;
    }

    private boolean fail() {
        failed = true;
        Monitor.current().warn("No window could be opened on the display, so plots go to files.");
        return false;
    }

    private Process start(String program, String... arguments) throws IOException, URISyntaxException {
        Path classes = Path.of(Windows.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java,
                "-Djava.awt.headless=false",
                "-Dawt.useSystemAAFontSettings=on",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classes.toString(),
                Windows.class.getPackageName() + "." + program);
        builder.command().addAll(List.of(arguments));
        builder.environment().putAll(environment);
        return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    private static boolean answers(Process viewer) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        InputStream answer = viewer.getInputStream();
        while (System.nanoTime() < deadline && !viewer.waitFor(20, TimeUnit.MILLISECONDS)) {
            Monitor.checkCancelled();
            while (answer.available() > 0) {
                if (answer.read() == READY) {
                    return true;
                }
            }
        }
        return false;
    }
}
