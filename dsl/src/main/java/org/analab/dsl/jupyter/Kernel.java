package org.analab.dsl.jupyter;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.analab.core.Text;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMsg;

/**
 * Serves one notebook by Jupyter's messaging protocol. Cells come on the shell channel, one at a time. Interrupts come
 * on the control channel, which has a thread of its own, as the heartbeat has.
 */
public final class Kernel {
    private static final int POLL_MILLIS = 100;
    /** After an error, "Run all" may still be sending the cells that follow. */
    private static final int QUEUED_MILLIS = 50;

    private final Channel shell;
    private final Channel control;
    private final ZMQ.Socket heartbeat;
    private final Broadcast broadcast;
    private final Requests requests;
    private volatile boolean stopping;

    private Kernel(ZContext context, Connection connection, Path workingDirectory) {
        Signatures signatures = connection.signatures();
        shell = new Channel(connection.bind(context, SocketType.ROUTER, "shell"), signatures);
        control = new Channel(connection.bind(context, SocketType.ROUTER, "control"), signatures);
        heartbeat = connection.bind(context, SocketType.REP, "hb");
        // Notebooks connect to it, though no word asks for input.
        connection.bind(context, SocketType.ROUTER, "stdin");
        broadcast = new Broadcast(new Channel(connection.bind(context, SocketType.PUB, "iopub"), signatures));
        requests = new Requests(workingDirectory, new CellOutput(broadcast));
    }

    /** Returns when Jupyter asks it to stop, or has ended. */
    public static void run(Path connectionFile, Path workingDirectory) {
        Connection connection = Connection.read(connectionFile);
        PrintStream out = System.out;
        PrintStream err = System.err;
        try (ZContext context = new ZContext()) {
            context.setLinger(POLL_MILLIS);
            Kernel kernel = new Kernel(context, connection, workingDirectory);
            // A script's own classes print there.
            System.setOut(into(kernel.requests.console().out()));
            System.setErr(into(kernel.requests.console().err()));
            kernel.serve();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    private void serve() throws InterruptedException {
        broadcast.publish("status", Message.NONE, Map.of("execution_state", "starting"));
        List<Thread> others = List.of(loop("control", this::serveControl), loop("heartbeat", this::echoHeartbeat));
        try {
            while (!stopping) {
                shell.receive(POLL_MILLIS).ifPresent(this::serveShell);
            }
        } finally {
            stopping = true;
            for (Thread thread : others) {
                thread.join();
            }
            broadcast.close();
        }
    }

    private Thread loop(String name, Runnable step) {
        Thread thread = new Thread(
                () -> {
                    while (!stopping) {
                        step.run();
                    }
                },
                "analab-" + name);
        thread.start();
        return thread;
    }

    private void serveShell(Message request) {
        Optional<Map<String, ?>> reply = answer(shell, request, this::onShell);
        boolean failed = request.type().equals("execute_request")
                && reply.filter(content -> "error".equals(content.get("status")))
                        .isPresent();
        if (failed && request.flag("stop_on_error", true)) {
            abortQueuedCells();
        }
    }

    private void abortQueuedCells() {
        for (Optional<Message> next = shell.receive(0); next.isPresent(); next = shell.receive(QUEUED_MILLIS)) {
            boolean cell = next.get().type().equals("execute_request");
            answer(shell, next.get(), cell ? any -> Optional.of(Map.of("status", "aborted")) : this::onShell);
        }
    }

    private void serveControl() {
        control.receive(POLL_MILLIS).ifPresent(request -> answer(control, request, this::onControl));
        if (isOrphan()) {
            stop();
        }
    }

    private Optional<Map<String, ?>> onShell(Message request) {
        return requests.answer(request).or(() -> onControl(request));
    }

    private Optional<Map<String, ?>> onControl(Message request) {
        switch (request.type()) {
            case "interrupt_request" -> {
                requests.interrupt();
                return Optional.of(Map.of("status", "ok"));
            }
            case "shutdown_request" -> {
                stop();
                return Optional.of(Map.of("status", "ok", "restart", request.flag("restart", false)));
            }
            case "kernel_info_request" -> {
                return Optional.of(Requests.kernelInfo());
            }
            default -> {
                return Optional.empty();
            }
        }
    }

    private void stop() {
        stopping = true;
        requests.interrupt();
    }

    private static boolean isOrphan() {
        // On Windows the variable holds a handle, and no process number.
        String parent = System.getenv().getOrDefault("JPY_PARENT_PID", "");
        return parent.matches("\\d{1,9}")
                && !Registration.isWindows()
                && ProcessHandle.of(Long.parseLong(parent)).isEmpty();
    }

    private Optional<Map<String, ?>> answer(
            Channel channel, Message request, Function<Message, Optional<Map<String, ?>>> answerer) {
        broadcast.publish("status", request, Map.of("execution_state", "busy"));
        Optional<Map<String, ?>> reply;
        try {
            reply = answerer.apply(request);
        } catch (RuntimeException e) {
            // The user's variables must outlive a fault in completion or help.
            reply = Optional.of(Map.of(
                    "status", "error", "ename", "Error", "evalue", Text.safe(e.toString()), "traceback", List.of()));
        }
        broadcast.awaitSent();
        reply.ifPresent(content -> channel.reply(request, content));
        broadcast.publish("status", request, Map.of("execution_state", "idle"));
        return reply;
    }

    private void echoHeartbeat() {
        heartbeat.setReceiveTimeOut(POLL_MILLIS);
        ZMsg ping = ZMsg.recvMsg(heartbeat);
        if (ping != null) {
            ping.send(heartbeat);
        }
    }

    private static PrintStream into(PrintWriter writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                writer.write(toString(StandardCharsets.UTF_8));
                reset();
            }
        };
        return new PrintStream(bytes, true, StandardCharsets.UTF_8);
    }
}
