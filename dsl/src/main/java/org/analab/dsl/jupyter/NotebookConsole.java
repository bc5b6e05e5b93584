package org.analab.dsl.jupyter;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.analab.core.Text;
import org.analab.dsl.picture.InlinePictures;
import org.analab.dsl.session.Console;
import org.analab.report.NotebookHtml;
import org.jspecify.annotations.Nullable;

/** Shows results as HTML, pictures inline, and progress as a bar that goes when the work is done. */
final class NotebookConsole extends Console implements InlinePictures {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long FRAME_NANOS = 250_000_000;
    /** Screen pixels to a picture's pixel, so that its text is about as large as the notebook's. */
    private static final double PNG_SCALE = 0.55;

    private static final double GIF_SCALE = 0.8;

    private final CellOutput output;
    private @Nullable String bar;

    NotebookConsole(CellOutput output) {
        super(output.writer("stdout"), output.writer("stderr"));
        this.output = output;
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void show(Object result) {
        output.publish("display_data", Map.of("data", forms(result, result.toString()), "metadata", Map.of()));
    }

    @Override
    public void echo(Object value, String text) {
        output.publish(
                "execute_result",
                Map.of("data", forms(value, text), "metadata", Map.of(), "execution_count", output.number()));
    }

    private static Map<String, String> forms(Object value, String text) {
        Map<String, String> forms = new LinkedHashMap<>(Map.of("text/plain", text));
        NotebookHtml.of(value).ifPresent(html -> forms.put("text/html", html));
        return forms;
    }

    @Override
    public void show(String type, byte[] picture, String title) {
        boolean png = type.equals("image/png");
        ByteBuffer header = ByteBuffer.wrap(picture);
        long width = Math.round(
                png
                        ? PNG_SCALE * header.getInt(16)
                        : GIF_SCALE * header.order(ByteOrder.LITTLE_ENDIAN).getShort(6));
        // Not every notebook program knows image/gif.
        Map<String, String> forms = png
                ? Map.of(type, Base64.getEncoder().encodeToString(picture), "text/plain", title)
                : Map.of("text/html", NotebookHtml.picture(type, picture, width, title), "text/plain", title);
        output.publish("display_data", Map.of("data", forms, "metadata", Map.of(type, Map.of("width", width))));
    }

    @Override
    public void clear() {
        output.publish("clear_output", Map.of("wait", false));
    }

    @Override
    protected synchronized void progress(String task, long done, long total, double residual) {
        if (isFrameDue(QUIET_NANOS, FRAME_NANOS)) {
            String text = Text.safe(task) + ": " + count(done, total, residual);
            draw(Map.of("text/plain", text, "text/html", NotebookHtml.progress(text, done, total)));
        }
    }

    @Override
    protected synchronized void rest() {
        if (bar != null) {
            draw(Map.of("text/plain", "", "text/html", "<span></span>"));
        }
        bar = null;
        super.rest();
    }

    private void draw(Map<String, String> forms) {
        String type = bar == null ? "display_data" : "update_display_data";
        bar = bar == null ? UUID.randomUUID().toString() : bar;
        output.publish(type, Map.of("data", forms, "metadata", Map.of(), "transient", Map.of("display_id", bar)));
    }
}
