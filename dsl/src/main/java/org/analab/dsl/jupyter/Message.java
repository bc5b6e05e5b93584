package org.analab.dsl.jupyter;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;

/**
 * A request from a notebook.
 *
 * @param route the frames that lead an answer back to the sender
 */
record Message(List<byte[]> route, JsonObject header, JsonObject content) {
    /** The cause of what the kernel says before any request. */
    static final Message NONE = new Message(List.of(), new JsonObject(), new JsonObject());

    String type() {
        return value(header, "msg_type").map(JsonPrimitive::getAsString).orElse("");
    }

    String text(String key) {
        return value(content, key).map(JsonPrimitive::getAsString).orElse("");
    }

    boolean flag(String key, boolean byDefault) {
        return value(content, key).map(JsonPrimitive::getAsBoolean).orElse(byDefault);
    }

    int number(String key, int byDefault) {
        return value(content, key)
                .filter(JsonPrimitive::isNumber)
                .map(JsonPrimitive::getAsInt)
                .orElse(byDefault);
    }

    /** The cursor as an index into the code. Jupyter counts code points. */
    int cursor() {
        String code = text("code");
        int most = code.codePointCount(0, code.length());
        return code.offsetByCodePoints(0, Math.max(0, Math.min(most, number("cursor_pos", most))));
    }

    private static Optional<JsonPrimitive> value(JsonObject object, String key) {
        return object.get(key) instanceof JsonPrimitive value ? Optional.of(value) : Optional.empty();
    }
}
