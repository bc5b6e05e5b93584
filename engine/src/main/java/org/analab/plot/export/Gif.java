package org.analab.plot.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures as a GIF that plays them for ever, and pauses on the last. */
public final class Gif {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int COLOURS = 256;
    /** Kept for the edges of letters, however rare they are. */
    private static final int GREYS = 16;

    private Gif() {}

    /** The frames are asked for one at a time, and are all of one size. */
    public static byte[] encode(int count, IntFunction<BufferedImage> frames, double perSecond) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int index = 0; index < count; index++) {
                BufferedImage frame = indexed(frames.apply(index));
                long hundredths = Math.round(100 / perSecond) + (index == count - 1 ? 100 : 0);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
                metadata.mergeTree(FORMAT, timing(hundredths, index == 0));
                writer.writeToSequence(new IIOImage(frame, null, metadata), null);
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static IIOMetadataNode timing(long hundredths, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        String.valueOf(hundredths)));
        if (first) {
            child(
                            child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        attributes.forEach(child::setAttribute);
        parent.appendChild(child);
        return child;
    }

    /** The most frequent colours stay exact, so the bands of a map do not flicker. */
    private static BufferedImage indexed(BufferedImage image) {
        int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Map<Integer, Integer> counts = new HashMap<>();
        for (int start = 0, end; start < rgb.length; start = end) {
            end = endOfRun(rgb, start);
            counts.merge(rgb[start] & 0xffffff, end - start, Integer::sum);
        }
        int[] palette = Arrays.copyOf(
                IntStream.concat(
                                IntStream.range(0, GREYS).map(grey -> 0x111111 * grey),
                                counts.entrySet().stream()
                                        .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                                                .reversed())
                                        .mapToInt(Map.Entry::getKey))
                        .distinct()
                        .limit(COLOURS)
                        .toArray(),
                COLOURS);
        BufferedImage indexed = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] pixels = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        Map<Integer, Byte> nearest = new HashMap<>();
        for (int start = 0, end; start < rgb.length; start = end) {
            end = endOfRun(rgb, start);
            Arrays.fill(pixels, start, end, nearest.computeIfAbsent(rgb[start], colour -> nearest(palette, colour)));
        }
        return indexed;
    }

    private static int endOfRun(int[] rgb, int start) {
        int end = start + 1;
        while (end < rgb.length && rgb[end] == rgb[start]) {
            end++;
        }
        return end;
    }

    private static byte nearest(int[] palette, int colour) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < palette.length; index++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int step = ((palette[index] >> shift) & 255) - ((colour >> shift) & 255);
                distance += step * step;
            }
            if (distance < least) {
                least = distance;
                best = index;
            }
        }
        return (byte) best;
    }
}
