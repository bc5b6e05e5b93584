package org.analab.dsl.jupyter;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Publishes in order, from a thread of its own, so that stopping a cell cannot cut a message in two. Printed text is
 * gathered for a moment, since a message for each line would swamp a browser.
 */
final class Broadcast {
    private static final long GATHER_MILLIS = 50;
    /** Of one cell. A loop that prints without end would otherwise fill the memory and the notebook's file. */
    private static final int MOST_CHARACTERS = 2_000_000;

    private final Channel channel;
    private final ScheduledExecutorService sender = Executors.newSingleThreadScheduledExecutor();
    private final StringBuilder text = new StringBuilder();
    private String stream = "";
    private Message cause = Message.NONE;
    private long printed;

    Broadcast(Channel channel) {
        this.channel = channel;
    }

    synchronized void publish(String type, Message parent, Map<String, ?> content) {
        flush();
        send(type, parent, content);
    }

    /** The stream is stdout or stderr. */
    @SuppressWarnings({"FutureReturnValueIgnored", "ReferenceEquality"}) // Each request is one object.
    synchronized void print(String name, Message parent, String more) {
        if (!name.equals(stream) || parent != cause) {
            flush();
            printed = parent == cause ? printed : 0;
            stream = name;
            cause = parent;
        }
        if (printed >= MOST_CHARACTERS || sender.isShutdown()) {
            return;
        }
        if (text.isEmpty()) {
            sender.schedule(this::flush, GATHER_MILLIS, TimeUnit.MILLISECONDS);
        }
        text.append(more, 0, (int) Math.min(more.length(), MOST_CHARACTERS - printed));
        printed += more.length();
        if (printed >= MOST_CHARACTERS) {
            text.append("\n... The cell prints too much, and the rest is left out. Use save for large tables.\n");
        }
    }

    private synchronized void flush() {
        if (!text.isEmpty()) {
            send("stream", cause, Map.of("name", stream, "text", text.toString()));
            text.setLength(0);
        }
    }

    private void send(String type, Message parent, Map<String, ?> content) {
        if (!sender.isShutdown()) {
            sender.execute(() -> channel.publish(type, parent, content));
        }
    }

    /** Returns when all that was published has gone out, so that a reply does not overtake a cell's output. */
    void awaitSent() {
        flush();
        CompletableFuture.runAsync(() -> {}, sender).join();
    }

    /** Sends what is waiting, and nothing after it. */
    void close() throws InterruptedException {
        synchronized (this) {
            flush();
            sender.shutdown();
        }
        sender.awaitTermination(1, TimeUnit.SECONDS);
    }
}
