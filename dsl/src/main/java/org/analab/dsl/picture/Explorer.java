package org.analab.dsl.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;

/**
 * Runs an {@link Exploration} for its {@link ExplorerWindow}. The window sends a line for each thing that the user does,
 * and gets back the values under the pointer or a whole new state.
 */
final class Explorer {
    private static final String CLOSED = "closed";
    /** The most that one call of writeUTF can hold, whatever the characters. */
    private static final int LONGEST_TEXT = 20_000;

    /** In milliseconds. */
    private static final long IDLE = 200;

    private static final int REHEARSALS = 100;

    private final Exploration exploration;
    private final DataOutputStream out;
    private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

    private int rehearsed;

    Explorer(Exploration exploration, Process window) {
        this.exploration = exploration;
        out = new DataOutputStream(new BufferedOutputStream(window.getOutputStream()));
        Thread reader = new Thread(
                () -> {
                    try (BufferedReader lines = new BufferedReader(
                            new InputStreamReader(window.getInputStream(), StandardCharsets.UTF_8))) {
                        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                            events.add(line);
                        }
                    } catch (IOException ended) {
                        // A window that cannot be heard is as good as closed.
                    }
                    events.add(CLOSED);
                },
                "analab-explore");
        reader.setDaemon(true);
        reader.start();
    }

    /** Until the window is closed. */
    void run() throws IOException, InterruptedException {
        out.writeInt(exploration.menus().size());
        for (Map.Entry<String, List<String>> menu : exploration.menus().entrySet()) {
            write(menu.getKey());
            write(menu.getValue());
        }
        send("Move a slider, or click on the map.", true);
        for (List<String> batch = waiting(); !batch.contains(CLOSED); batch = waiting()) {
            answer(batch);
        }
    }

    private List<String> waiting() throws InterruptedException {
        List<String> batch = new ArrayList<>();
        for (long wait = IDLE; batch.isEmpty(); ) {
            Monitor.checkCancelled();
            Optional.ofNullable(events.poll(wait, TimeUnit.MILLISECONDS)).ifPresent(batch::add);
            // The work is three times slower until it is compiled, so idle moments are spent on that.
            boolean rehearsing = batch.isEmpty() && rehearsed < REHEARSALS && exploration.isQuick();
            if (rehearsing) {
                exploration.rehearse(++rehearsed % 20);
            }
            wait = rehearsing ? 0 : IDLE;
        }
        events.drainTo(batch);
        return batch;
    }

    /** Of a slider or a pointer that moved on while the last picture was made, only the latest place counts. */
    private void answer(List<String> batch) throws IOException {
        Map<Integer, Integer> slid = new HashMap<>();
        String[] pointer = null;
        for (String event : batch) {
            String[] words = event.split(" ", 5);
            switch (words[0]) {
                case "slide" -> slid.put(Integer.valueOf(words[1]), Integer.valueOf(words[2]));
                case "hover" -> pointer = words;
                case "choose" ->
                    act(() -> {
                        exploration.choose(words[1], Integer.parseInt(words[2]));
                        return "";
                    });
                case "click" ->
                    act(() -> exploration.click(
                            words[1], Double.parseDouble(words[2]), Double.parseDouble(words[3]), words[4]));
                default -> {
                    // The window's JVM may write lines of its own.
                }
            }
        }
        if (!slid.isEmpty()) {
            act(() -> {
                exploration.slide(slid);
                return "";
            });
        }
        if (pointer != null) {
            out.writeBoolean(false);
            write(exploration.hover(Double.parseDouble(pointer[1]), Double.parseDouble(pointer[2])));
            out.flush();
        }
    }

    /** Refusals and warnings go to the window, and not once for each step of a slider to the terminal. */
    private void act(Supplier<String> action) throws IOException {
        Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
        Monitor outer = Monitor.current();
        Monitor collecting = new Monitor() {
            @Override
            public void warn(String message) {
                notes.add("Warning: " + message);
            }

            @Override
            public boolean cancelled() {
                return outer.cancelled();
            }
        };
        try {
            notes.add(collecting.watch(action));
            send(String.join("\n", notes).strip(), false);
        } catch (AnalabException refused) {
            send("Error: " + refused.getMessage(), true);
        }
    }

    private void send(String notes, boolean setsControls) throws IOException {
        BufferedImage image = exploration.figure().image();
        out.writeBoolean(true);
        write(exploration.sliders());
        write(List.of(exploration.score(), notes, exploration.script()));
        write(
                setsControls
                        ? exploration.positions().stream().map(String::valueOf).toList()
                        : List.of());
        out.writeInt(image.getWidth());
        out.writeInt(image.getHeight());
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length);
        bytes.asIntBuffer().put(pixels);
        out.write(bytes.array());
        out.flush();
    }

    private void write(List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            write(text);
        }
    }

    private void write(String text) throws IOException {
        out.writeUTF(text.substring(0, Math.min(LONGEST_TEXT, text.length())));
    }
}
