package org.analab.dsl.jupyter;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The file in which Jupyter says where a kernel must listen, and with which key it must sign. */
record Connection(String name, JsonObject settings) {
    private static final int LINGER_MILLIS = 500;

    static Connection read(Path file) {
        try {
            return new Connection(
                    file.toString(),
                    JsonParser.parseString(Files.readString(file)).getAsJsonObject());
        } catch (IOException | JsonParseException | IllegalStateException e) {
            throw new AnalabException(
                    Text.quote(file.toString()) + " is no connection file that can be read.",
                    "Jupyter writes one, and starts the kernel itself. Run analab jupyter install, then Jupyter.",
                    e);
        }
    }

    Signatures signatures() {
        return new Signatures(settings.has("signature_scheme") ? get("signature_scheme") : "hmac-sha256", get("key"));
    }

    /** Listens for a channel such as "shell". Nothing has a default: the kernel listens only where it is told to. */
    ZMQ.Socket bind(ZContext context, SocketType type, String channel) {
        if (!get("transport").equals("tcp")) {
            throw new AnalabException(
                    "The kernel cannot use the transport " + Text.quote(get("transport")) + ".",
                    "Set KernelManager.transport to tcp in Jupyter.");
        }
        String ip = get("ip");
        boolean version6 = ip.contains(":");
        String address = "tcp://" + (version6 ? "[" + ip + "]" : ip) + ":" + get(channel + "_port");
        ZMQ.Socket socket = context.createSocket(type);
        socket.setIPv6(version6);
        socket.setLinger(LINGER_MILLIS);
        // A slow browser must not lose output.
        socket.setSndHWM(0);
        try {
            socket.bind(address);
        } catch (ZMQException | IllegalArgumentException e) {
            throw new AnalabException(
                    "The kernel cannot listen at " + Text.safe(address) + ".",
                    "Another program may have that port. Start the kernel again.",
                    e);
        }
        return socket;
    }

    private String get(String key) {
        if (!settings.has(key) || !settings.get(key).isJsonPrimitive()) {
            throw new AnalabException(
                    "The connection file " + Text.quote(name) + " gives no " + key + ".", "Let Jupyter write it.");
        }
        return settings.get(key).getAsString();
    }
}
