package org.analab.plot.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a picture as a PNG. ImageIO takes longer to start than a map takes to draw. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte TRUE_COLOUR = 2;
    private static final byte WITH_ALPHA = 6;

    private Png() {}

    public static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
        chunk(
                out,
                "IHDR",
                header.put((byte) 8)
                        .put(image.getColorModel().hasAlpha() ? WITH_ALPHA : TRUE_COLOUR)
                        .array());
        chunk(out, "IDAT", pixels(image));
        chunk(out, "IEND", new byte[0]);
        return out.toByteArray();
    }

    private static byte[] pixels(BufferedImage image) {
        int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(4);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            int channels = image.getColorModel().getNumComponents();
            byte[] row = new byte[1 + channels * image.getWidth()];
            for (int y = 0; y < image.getHeight(); y++) {
                out.write(fill(row, rgb, y * image.getWidth(), channels));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** The row's first byte stays 0, for no filter, which suits flat colours. */
    private static byte[] fill(byte[] row, int[] rgb, int start, int channels) {
        for (int at = 1, p = start; at < row.length; at += channels, p++) {
            row[at] = (byte) (rgb[p] >> 16);
            row[at + 1] = (byte) (rgb[p] >> 8);
            row[at + 2] = (byte) rgb[p];
            if (channels == 4) {
                row[at + 3] = (byte) (rgb[p] >> 24);
            }
        }
        return row;
    }

    private static void chunk(ByteArrayOutputStream out, String type, byte[] content) {
        ByteBuffer chunk = ByteBuffer.allocate(content.length + 12);
        chunk.putInt(content.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(content);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, content.length + 4);
        out.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
