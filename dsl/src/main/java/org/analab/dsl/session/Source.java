package org.analab.dsl.session;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * Script text with the name that messages give it.
 *
 * @param folder where its file lies; null if it was typed
 * @param linesBefore how many lines the shell had read before it
 */
public record Source(String name, String text, @Nullable Path folder, int linesBefore) {
    private static final long MOST_BYTES = 10_000_000;

    public Source(String name, String text, @Nullable Path folder) {
        this(name, text, folder, 0);
    }

    public static Source typed(String name, String text) {
        return new Source(name, text, null);
    }

    /** Reads a script in UTF-8, UTF-16 or Windows-1252. */
    public static Source read(String name, Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw notAScript(name);
            }
            String text = decode(Files.readAllBytes(file)).replace("\r\n", "\n").replace('\r', '\n');
            if (text.indexOf(0) >= 0) {
                throw notAScript(name);
            }
            String withoutMark = text.startsWith("\uFEFF") ? text.substring(1) : text;
            return new Source(name, withoutMark, file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw new AnalabException("Cannot read " + Text.quote(name) + ".", "Check its permissions.", e);
        }
    }

    private static AnalabException notAScript(String name) {
        return new AnalabException(Text.quote(name) + " is not a script.", "Name a text file of Groovy, under 10 MB.");
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
