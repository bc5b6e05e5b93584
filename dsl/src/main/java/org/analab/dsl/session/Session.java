package org.analab.dsl.session;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.analab.analysis.Experiment;
import org.analab.core.Monitor;
import org.analab.io.file.FilePattern;
import org.jspecify.annotations.Nullable;

/** What one run of a script, or one sitting at the shell, has declared, read and shown. */
public final class Session implements Monitor {
    private volatile Path workingDirectory;
    private final Console console;
    private final Sources sources = new Sources();
    private final Parameters parameters = new Parameters();
    private final ScriptCode code = new ScriptCode();
    private final Batch batch = new Batch();
    private final Map<String, Path> inputs = new LinkedHashMap<>();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();
    private volatile State state = State.START;
    private volatile @Nullable Thread runner;
    private volatile boolean cancelled;
    private @Nullable Source running;
    private @Nullable Object shown;
    private Supplier<String> script = () -> "";

    public Session(Path workingDirectory, Console console) {
        this.workingDirectory = workingDirectory.toAbsolutePath();
        this.console = console;
    }

    public Experiment getExperiment() {
        return state.experiment();
    }

    /** Makes this the experiment, as one step that {@code undo} takes back. */
    public void declare(Experiment experiment) {
        state = state.declaring(experiment);
    }

    /** Keeps a value for later words, such as the scheme last used. */
    public <T> void remember(Class<T> kind, T value) {
        state = state.remembering(kind, value);
    }

    public <T> Optional<T> last(Class<T> kind) {
        return state.last(kind);
    }

    /** Runs work that may declare and remember, and then puts everything back. */
    public <T> T temporarily(Supplier<T> work) {
        State before = state;
        try {
            return work.get();
        } finally {
            state = before;
        }
    }

    public State state() {
        return state;
    }

    public void restore(State earlier) {
        state = earlier;
    }

    /** Finds a file to read, and notes it among the inputs. */
    public Path input(String name) {
        Path file = folders().find(name);
        synchronized (inputs) {
            inputs.put(name, file);
        }
        return file;
    }

    /** Finds the files of a pattern, and notes them among the inputs. Empty if the name is that of one file. */
    public Optional<FilePattern> inputPattern(String name) {
        Optional<FilePattern> pattern = folders().findPattern(name);
        pattern.ifPresent(found -> {
            synchronized (inputs) {
                found.files().forEach((file, called) -> inputs.put(called, file));
            }
        });
        return pattern;
    }

    /** The files read so far, by the names that the script gave. */
    public Map<String, Path> getInputs() {
        synchronized (inputs) {
            return new LinkedHashMap<>(inputs);
        }
    }

    /** Where a file of this name is to be written. */
    public Path output(String name) {
        return workingDirectory.resolve(Folders.path(name));
    }

    /** Makes this the folder in which files are looked for first, and written. */
    public void moveTo(Path folder) {
        workingDirectory = folder;
    }

    public Folders folders() {
        return new Folders(workingDirectory, running == null ? null : running.folder());
    }

    /** The script being run; in the shell, the lines that have succeeded. */
    public String getScript() {
        return script.get();
    }

    public void recordScript(Supplier<String> text) {
        script = text;
    }

    public Parameters getParameters() {
        return parameters;
    }

    public Batch getBatch() {
        return batch;
    }

    public ScriptCode code() {
        return code;
    }

    public Sources sources() {
        return sources;
    }

    public Console getConsole() {
        return console;
    }

    public PrintWriter getOut() {
        return console.out();
    }

    /** Prints a result, which the shell then does not repeat as the value of the line. */
    public <T> T show(T result) {
        console.show(result);
        return quietly(result);
    }

    /** Keeps the shell from printing this result as the value of the line. */
    public <T> T quietly(T result) {
        shown = result;
        return result;
    }

    @SuppressWarnings("ReferenceEquality") // An equal result that was not printed still is to be.
    public boolean hasShown(Object result) {
        return shown == result;
    }

    /** Runs a script's work on this thread, with the engine reporting here. */
    public <T> T running(Source source, Supplier<T> work) {
        Source outer = running;
        if (outer == null) {
            cancelled = false;
            shown = null;
            warnings.clear();
            runner = Thread.currentThread();
        }
        running = source;
        try {
            return watch(work);
        } finally {
            running = outer;
            console.rest();
        }
    }

    /** The file and line being run, as the start of a message; empty for a line that was typed. */
    public String where() {
        Thread thread = runner;
        List<Place> places = thread == null ? List.of() : sources.places(thread.getStackTrace());
        return places.isEmpty() || places.get(0).source().folder() == null ? "" : places.get(0) + ": ";
    }

    /** Prints a warning with its line, once however often a loop repeats it. */
    @Override
    public void warn(String message) {
        String where = where();
        if (warnings.add(where + message)) {
            console.warn("Warning: " + where + message);
        }
    }

    @Override
    public void progress(String task, long done, long total, double residual) {
        console.progress(task, done, total, residual);
    }

    /** Asks the work in progress to stop. Any thread may call this. */
    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }
}
