package org.analab.grid.surface;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Reads a layer of Natural Earth's lines. NATURAL-EARTH.md, beside the resources, gives their source and format. */
public final class NaturalEarthFile {
    static final double UNITS_PER_DEGREE = 500;

    private final ByteBuffer bytes;

    /** The box around one line, in degrees. */
    public record Box(double west, double south, double east, double north) {}

    /** A line's points, in degrees. */
    public record Line(Box box, double[] lon, double[] lat) {}

    private NaturalEarthFile(String layer) {
        try (InputStream in =
                Objects.requireNonNull(NaturalEarthFile.class.getResourceAsStream(layer + ".bin"), layer)) {
            bytes = ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines whose boxes pass the test. */
    public static List<Line> lines(String layer, Predicate<Box> wanted) {
        NaturalEarthFile file = new NaturalEarthFile(layer);
        List<Line> lines = new ArrayList<>();
        while (file.bytes.hasRemaining()) {
            double west = file.degrees();
            double south = file.degrees();
            Box box = new Box(west, south, west + file.degrees(), south + file.degrees());
            int points = file.integer();
            int length = file.integer();
            int start = file.bytes.position();
            if (wanted.test(box)) {
                lines.add(file.line(box, points));
            }
            file.bytes.position(start + length);
        }
        return lines;
    }

    private Line line(Box box, int points) {
        Line line = new Line(box, new double[points], new double[points]);
        for (int p = 0; p < points; p++) {
            line.lon[p] = (p == 0 ? box.west : line.lon[p - 1]) + degrees();
            line.lat[p] = (p == 0 ? box.south : line.lat[p - 1]) + degrees();
        }
        return line;
    }

    private double degrees() {
        return integer() / UNITS_PER_DEGREE;
    }

    private int integer() {
        int zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            zigzag |= (next & 127) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }
}
