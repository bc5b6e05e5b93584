package org.analab.dsl.jupyter;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.dsl.script.ScriptFailure;
import org.analab.dsl.session.Installation;
import org.analab.dsl.session.Session;
import org.analab.dsl.shell.Cells;

/** What the kernel answers to each kind of request. */
final class Requests {
    private static final String RED_ERROR = "\033[31mError:\033[0m ";

    private final CellOutput output;
    private final NotebookConsole console;
    private final Cells cells;
    private final List<String> history = new ArrayList<>();

    Requests(Path workingDirectory, CellOutput output) {
        this.output = output;
        console = new NotebookConsole(output);
        cells = new Cells(new Session(workingDirectory, console));
    }

    NotebookConsole console() {
        return console;
    }

    /** Any thread may call this. */
    void interrupt() {
        cells.interrupt();
    }

    /** Empty for a kind that this kernel does not know. */
    Optional<Map<String, ?>> answer(Message request) {
        return Optional.ofNullable(
                switch (request.type()) {
                    case "kernel_info_request" -> kernelInfo();
                    case "execute_request" -> execute(request);
                    case "complete_request" -> complete(request);
                    case "inspect_request" -> inspect(request);
                    case "is_complete_request" ->
                        Cells.isUnfinished(request.text("code"))
                                ? Map.of("status", "incomplete", "indent", "")
                                : Map.of("status", "complete");
                    case "history_request" -> history(request);
                    case "comm_info_request" -> Map.of("status", "ok", "comms", Map.of());
                    default -> null;
                });
    }

    static Map<String, ?> kernelInfo() {
        return Map.of(
                "status",
                "ok",
                "protocol_version",
                Channel.PROTOCOL,
                "implementation",
                "analab",
                "implementation_version",
                Installation.version(),
                "banner",
                "Analab, a laboratory for data assimilation. help lists the words.",
                "help_links",
                List.of(),
                "language_info",
                Map.of(
                        "name", "groovy",
                        "version", "5",
                        "mimetype", "text/x-groovy",
                        "file_extension", ".groovy",
                        "pygments_lexer", "groovy",
                        "codemirror_mode", "groovy"));
    }

    private Map<String, ?> execute(Message request) {
        String code = request.text("code");
        if (request.flag("store_history", true) && !request.flag("silent", false)) {
            history.add(code);
        }
        int number = history.size();
        output.begin(request, number);
        output.publish("execute_input", Map.of("code", code, "execution_count", number));
        try {
            cells.run("cell " + number, code);
            return Map.of(
                    "status", "ok", "execution_count", number, "payload", List.of(), "user_expressions", Map.of());
        } catch (ScriptFailure failure) {
            String name = failure.isInterrupt() ? "Interrupted" : "Error";
            String message = failure.messageAfter(code);
            List<String> lines = (failure.isInterrupt() ? message : RED_ERROR + message)
                    .lines()
                    .toList();
            Map<String, Object> error = Map.of("ename", name, "evalue", message, "traceback", lines);
            output.publish("error", error);
            Map<String, Object> reply = new HashMap<>(error);
            reply.putAll(Map.of("status", "error", "execution_count", number));
            return reply;
        }
    }

    private Map<String, ?> complete(Message request) {
        String before = request.text("code").substring(0, request.cursor());
        return Map.of(
                "status", "ok",
                "matches", cells.completions(before),
                "cursor_start",
                        before.codePointCount(
                                0, before.length() - Cells.stem(before).length()),
                "cursor_end", before.codePointCount(0, before.length()),
                "metadata", Map.of());
    }

    private Map<String, ?> inspect(Message request) {
        String help = output.capture(() -> cells.help(request.text("code"), request.cursor()));
        Map<String, String> forms = help.isEmpty() ? Map.of() : Map.of("text/plain", help);
        return Map.of("status", "ok", "found", !help.isEmpty(), "data", forms, "metadata", Map.of());
    }

    /** The last cells, whatever part is asked for. Their output is not kept. */
    private Map<String, ?> history(Message request) {
        List<List<?>> entries = new ArrayList<>();
        for (int i = Math.max(0, history.size() - request.number("n", history.size())); i < history.size(); i++) {
            entries.add(
                    List.of(0, i + 1, request.flag("output", false) ? List.of(history.get(i), "") : history.get(i)));
        }
        return Map.of("status", "ok", "history", entries);
    }
}
