package org.analab.dsl.jupyter;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.zeromq.ZMQ;

/** One socket, which carries signed messages in Jupyter's wire format. */
final class Channel {
    static final String PROTOCOL = "5.3";

    private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(StandardCharsets.US_ASCII);
    private static final String SESSION = UUID.randomUUID().toString();
    private static final Gson JSON = new Gson();
    /** The header, the parent's header, the metadata and the content. */
    private static final int SIGNED_PARTS = 4;

    private final ZMQ.Socket socket;
    private final Signatures signatures;

    Channel(ZMQ.Socket socket, Signatures signatures) {
        this.socket = socket;
        this.signatures = signatures;
    }

    /** The next request, if one comes within this time. One that is malformed or wrongly signed is dropped. */
    Optional<Message> receive(int millis) {
        socket.setReceiveTimeOut(millis);
        for (byte[] first = socket.recv(); first != null; first = socket.recv()) {
            List<byte[]> frames = new ArrayList<>(List.of(first));
            while (socket.hasReceiveMore()) {
                frames.add(socket.recv());
            }
            Optional<Message> message = parsed(frames);
            if (message.isPresent()) {
                return message;
            }
        }
        return Optional.empty();
    }

    private Optional<Message> parsed(List<byte[]> frames) {
        int route = (int) frames.stream()
                .takeWhile(frame -> !Arrays.equals(frame, DELIMITER))
                .count();
        if (frames.size() < route + 2 + SIGNED_PARTS) {
            return Optional.empty();
        }
        List<byte[]> parts = frames.subList(route + 2, route + 2 + SIGNED_PARTS);
        try {
            return signatures.accepts(frames.get(route + 1), parts)
                    ? Optional.of(new Message(frames.subList(0, route), object(parts.get(0)), object(parts.get(3))))
                    : Optional.empty();
        } catch (JsonParseException | IllegalStateException notAnObject) {
            return Optional.empty();
        }
    }

    private static JsonObject object(byte[] json) {
        return JsonParser.parseString(new String(json, StandardCharsets.UTF_8)).getAsJsonObject();
    }

    void reply(Message request, Map<String, ?> content) {
        send(request.route(), request.type().replace("_request", "_reply"), request, content);
    }

    /** Tells every notebook that listens. */
    void publish(String type, Message cause, Map<String, ?> content) {
        send(List.of(type.getBytes(StandardCharsets.UTF_8)), type, cause, content);
    }

    private void send(List<byte[]> route, String type, Message parent, Map<String, ?> content) {
        Map<String, String> header = Map.of(
                "msg_id",
                UUID.randomUUID().toString(),
                "msg_type",
                type,
                "session",
                SESSION,
                "username",
                "analab",
                "date",
                Instant.now().truncatedTo(ChronoUnit.MICROS).toString(),
                "version",
                PROTOCOL);
        List<byte[]> parts = Stream.of(header, parent.header(), Map.of(), content)
                .map(part -> JSON.toJson(part).getBytes(StandardCharsets.UTF_8))
                .toList();
        route.forEach(socket::sendMore);
        socket.sendMore(DELIMITER);
        socket.sendMore(signatures.of(parts));
        parts.subList(0, SIGNED_PARTS - 1).forEach(socket::sendMore);
        socket.send(parts.get(SIGNED_PARTS - 1));
    }
}
