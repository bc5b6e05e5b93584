package org.analab.plot.map;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Resources;
import org.analab.plot.drawing.Span;

/** Natural Earth's coastlines, lakes and borders. NATURAL-EARTH.md, beside the resources, gives their source and format. */
final class NaturalEarth {
    private static final double UNITS_PER_DEGREE = 500;

    private final ByteBuffer bytes;

    private NaturalEarth(String layer) {
        bytes = ByteBuffer.wrap(Resources.read(NaturalEarth.class, layer + ".bin"));
    }

    /** The lines that reach into a region, in its own convention of longitudes. */
    static List<Polyline> within(String layer, Span lons, Span lats, double smallest) {
        NaturalEarth file = new NaturalEarth(layer);
        List<Polyline> lines = new ArrayList<>();
        while (file.bytes.hasRemaining()) {
            double west = file.degrees();
            double south = file.degrees();
            double east = west + file.degrees();
            double north = south + file.degrees();
            int points = file.integer();
            int length = file.integer();
            int start = file.bytes.position();
            boolean small = Math.max(north - south, (east - west) * Math.cos(Math.toRadians(south))) < smallest;
            if (north >= lats.low() && south <= lats.high() && !small) {
                for (int turn = (int) Math.ceil((lons.low() - east) / 360);
                        west + 360.0 * turn <= lons.high();
                        turn++) {
                    file.bytes.position(start);
                    lines.add(file.line(points, west + 360.0 * turn, south));
                }
            }
            file.bytes.position(start + length);
        }
        return lines;
    }

    private Polyline line(int points, double west, double south) {
        Polyline line = new Polyline();
        double lon = west;
        double lat = south;
        for (int p = 0; p < points; p++) {
            lon += degrees();
            lat += degrees();
            line.add(lon, lat);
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
