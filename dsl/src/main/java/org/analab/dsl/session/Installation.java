package org.analab.dsl.session;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.analab.core.AnalabException;

/** Where Analab itself lies: a checkout or an unpacked release. */
public final class Installation {
    private Installation() {}

    /** The folder that holds {@code samples} and {@code scripts}. */
    public static Path home() {
        Path code = code();
        for (Path folder = code.getParent(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("samples"))) {
                return folder;
            }
        }
        return code.resolveSibling("..").normalize();
    }

    /** The script that starts it, if it is packaged. */
    public static Optional<Path> launcher() {
        return Optional.of(code().resolveSibling("../bin/analab").normalize())
                .filter(script -> Files.isRegularFile(code()) && Files.isExecutable(script));
    }

    public static String version() {
        String version = Installation.class.getPackage().getImplementationVersion();
        return version == null ? "(unpackaged)" : version;
    }

    private static Path code() {
        try {
            return Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new AnalabException("Analab cannot find its own folder.", "Move it to a plainer path.", e);
        }
    }
}
