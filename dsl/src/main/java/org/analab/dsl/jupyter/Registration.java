package org.analab.dsl.jupyter;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.dsl.session.Installation;
import org.analab.io.file.WholeFile;

/** Tells Jupyter how to start the kernel, in the file and the folder where Jupyter looks for that. */
public final class Registration {
    private Registration() {}

    /** The folder of the user's own kernels, by Jupyter's rules. */
    public static Path usersFolder(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String chosen = environment.getOrDefault("JUPYTER_DATA_DIR", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        if (isWindows()) {
            return Path.of(environment.getOrDefault("APPDATA", home), "jupyter");
        }
        if (System.getProperty("os.name").startsWith("Mac")) {
            return Path.of(home, "Library", "Jupyter");
        }
        String data = environment.getOrDefault("XDG_DATA_HOME", "");
        return Path.of(data.isEmpty() ? home + "/.local/share" : data, "jupyter");
    }

    /** Returns the kernel's folder within Jupyter's. */
    public static Path install(Path jupyterFolder) {
        Path folder = jupyterFolder.resolve("kernels").resolve("analab");
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new AnalabException(
                    "Cannot make the folder " + Text.quote(folder.toString()) + ".",
                    "Check its permissions, or choose another with JUPYTER_DATA_DIR.",
                    e);
        }
        Map<String, Object> kernel = new TreeMap<>(Map.of(
                "argv", List.of(launcher().toString(), "jupyter", "kernel", "{connection_file}"),
                "display_name", "Analab",
                "language", "groovy",
                "interrupt_mode", "message"));
        WholeFile.write(
                folder.resolve("kernel.json"),
                new GsonBuilder().setPrettyPrinting().create().toJson(kernel) + "\n");
        return folder;
    }

    /** A release has it in bin, and a checkout at its top. */
    private static Path launcher() {
        Path released = Installation.home().resolve("bin").resolve(isWindows() ? "analab.cmd" : "analab");
        return Files.exists(released) ? released : Installation.home().resolve("analab");
    }

    static boolean isWindows() {
        return System.getProperty("os.name").startsWith("Windows");
    }
}
