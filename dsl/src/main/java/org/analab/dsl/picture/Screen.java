package org.analab.dsl.picture;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.analab.analysis.Analysis;
import org.analab.analysis.Scheme;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.dsl.session.Console;
import org.analab.dsl.session.Session;
import org.analab.io.file.WholeFile;
import org.analab.plot.Animation;
import org.analab.plot.Figure;
import org.analab.plot.terminal.TerminalColours;

/** Shows a picture that was given no file name: in a notebook or a window, or else in the terminal and a new file. */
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
        show("png", figure.png(), figure.getTitle(), session, console -> {
            if (console.columns() > 0) {
                console.out().println(figure.inTerminal(console.columns(), colours(console)));
            }
        });
    }

    public void show(Animation animation, Session session) {
        show("gif", animation.gif(), animation.getTitle(), session, console -> {});
    }

    /** Returns the result that was last on screen, and prints the lines that make it. */
    public Analysis explore(Analysis first, List<Scheme> schemes, Session session) {
        String instead =
                " With no window, compare some values: plot sweep(length: [100.km, 200.km, 400.km]), show: 'analysis'.";
        if (!windows.areAvailable()) {
            throw new AnalabException(
                    "explore needs a window, and "
                            + ("off".equals(environment.get("ANALAB_WINDOWS"))
                                    ? "ANALAB_WINDOWS turns them off."
                                    : "none can be opened here."),
                    "Run it on a desktop, or through ssh -X." + instead);
        }
        Exploration exploration = new Exploration(first, schemes);
        session.getOut().println("Close the window to go on.");
        session.getOut().flush();
        try {
            if (!windows.explore(exploration)) {
                throw new AnalabException(
                        "explore needs a window, and the display does not answer.", "Check DISPLAY." + instead);
            }
        } catch (CancellationException interrupted) {
            printLines(exploration, session);
            throw interrupted;
        }
        printLines(exploration, session);
        return exploration.analysis();
    }

    private static void printLines(Exploration exploration, Session session) {
        if (!exploration.declared().toString().equals(session.getExperiment().toString())) {
            session.getOut().println("// First go back to the declarations under which it was analyzed.");
        }
        session.getOut().println(exploration.script());
    }

    /** Of a picture that went to a file: a notebook shows it as well. */
    public static void showInline(Session session, String format, Supplier<byte[]> picture, String title) {
        if (session.getConsole() instanceof InlinePictures inline) {
            inline.show("image/" + format, picture.get(), title);
        }
    }

    private void show(String format, byte[] picture, String title, Session session, Consumer<Console> preview) {
        Console console = session.getConsole();
        showInline(session, format, () -> picture, title);
        String heading = "Analab: " + Text.safe(title.substring(0, Math.min(100, title.length())));
        if (console instanceof InlinePictures || (windows.areAvailable() && windows.show(picture, heading, format))) {
            return;
        }
        preview.accept(console);
        Path folder = session.folders().working();
        Path file = newFile(folder, "." + format);
        WholeFile.write(file, out -> out.write(picture));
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
    private static Path newFile(Path folder, String ending) {
        int number = 1;
        while (true) {
            try {
                return Files.createFile(folder.resolve("plot-" + number + ending));
            } catch (FileAlreadyExistsException taken) {
                number++;
            } catch (IOException unwritable) {
                return temporaryFile(ending);
            }
        }
    }

    private static Path temporaryFile(String ending) {
        try {
            return Files.createTempFile("analab-plot-", ending);
        } catch (IOException e) {
            throw new AnalabException(
                    "The plot can be written neither here nor in the temporary folder.",
                    "Name a file in a folder that you can write to.",
                    e);
        }
    }
}
