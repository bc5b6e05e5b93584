package org.analab.dsl.picture;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.Session;
import org.analab.io.file.WholeFile;
import org.analab.plot.Figure;
import org.analab.plot.terminal.TerminalColours;

/** Shows a figure that was given no file name: in a window if it can, or else in the terminal and a new PNG. */
public final class Screen {
    static {
        // Windows are other processes. This one draws in memory, and must not wait for a display.
        System.setProperty("java.awt.headless", "true");
    }

    private final Map<String, String> environment;
    private final Windows windows;

    public Screen(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        this.windows = new Windows(this.environment);
    }

    /** Gets ready to draw, on another thread, while a script that plots is being compiled. */
    public static void warmUp() {
        Thread thread = new Thread(Figure::warmUp, "analab-plot-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    public void show(Figure figure, Session session) {
        byte[] png = figure.png();
        String title =
                figure.getTitle().substring(0, Math.min(100, figure.getTitle().length()));
        if (windows.areAvailable() && windows.show(png, "Analab: " + Text.safe(title))) {
            return;
        }
        Console console = session.getConsole();
        if (console.columns() > 0) {
            console.out().println(figure.inTerminal(console.columns(), colours(console)));
        }
        Path folder = session.folders().working();
        Path file = newFile(folder);
        WholeFile.write(file, out -> out.write(png));
        console.out()
                .println("Wrote "
                        + Text.safe(String.valueOf(folder.equals(file.getParent()) ? file.getFileName() : file)));
    }

    private TerminalColours colours(Console console) {
        boolean everyColour = List.of("truecolor", "24bit").contains(environment.getOrDefault("COLORTERM", ""));
        return !console.isColoured()
                ? TerminalColours.NONE
                : everyColour ? TerminalColours.TRUE : TerminalColours.INDEXED;
    }

    /** Creating the file is what claims its name, so none is ever overwritten. */
    private static Path newFile(Path folder) {
        int number = 1;
        while (true) {
            try {
                return Files.createFile(folder.resolve("plot-" + number + ".png"));
            } catch (FileAlreadyExistsException taken) {
                number++;
            } catch (IOException unwritable) {
                return temporaryFile();
            }
        }
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("analab-plot-", ".png");
        } catch (IOException e) {
            throw new AnalabException(
                    "The plot can be written neither here nor in the temporary folder.",
                    "Name a file in a folder that you can write to.",
                    e);
        }
    }
}
