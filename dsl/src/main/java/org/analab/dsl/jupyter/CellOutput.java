package org.analab.dsl.jupyter;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The place under the cell that is running. */
final class CellOutput {
    private final Broadcast broadcast;
    private volatile Message cell = Message.NONE;
    private volatile int number;
    private volatile @Nullable StringWriter captured;

    CellOutput(Broadcast broadcast) {
        this.broadcast = broadcast;
    }

    void begin(Message request, int cellNumber) {
        cell = request;
        number = cellNumber;
    }

    int number() {
        return number;
    }

    void publish(String type, Map<String, ?> content) {
        if (!cell.flag("silent", false)) {
            broadcast.publish(type, cell, content);
        }
    }

    /** What some work prints, which the notebook then does not get. */
    String capture(Runnable work) {
        StringWriter text = new StringWriter();
        captured = text;
        try {
            work.run();
            return text.toString();
        } finally {
            captured = null;
        }
    }

    /** The stream is stdout or stderr. */
    PrintWriter writer(String stream) {
        return new PrintWriter(new Writer() {
            @Override
            public void write(char[] characters, int start, int length) {
                StringWriter text = captured;
                if (text != null) {
                    text.write(characters, start, length);
                } else if (!cell.flag("silent", false)) {
                    broadcast.print(stream, cell, new String(characters, start, length));
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }
}
