package org.analab.plot.map;

import java.util.ArrayList;
import java.util.List;
import org.analab.grid.surface.NaturalEarthFile;
import org.analab.plot.drawing.Polyline;
import org.analab.plot.drawing.Span;

/** Natural Earth's coastlines, lakes and borders, as lines on a map. */
final class NaturalEarth {
    private NaturalEarth() {}

    /** The lines that reach into a region, in its own convention of longitudes. */
    static List<Polyline> within(String layer, Span lons, Span lats, double smallest) {
        List<Polyline> lines = new ArrayList<>();
        for (NaturalEarthFile.Line line : NaturalEarthFile.lines(layer, box -> shows(box, lons, lats, smallest))) {
            for (double shift = firstShift(line.box(), lons); line.box().west() + shift <= lons.high(); shift += 360) {
                Polyline shifted = new Polyline();
                for (int p = 0; p < line.lon().length; p++) {
                    shifted.add(line.lon()[p] + shift, line.lat()[p]);
                }
                lines.add(shifted);
            }
        }
        return lines;
    }

    private static double firstShift(NaturalEarthFile.Box box, Span lons) {
        return 360 * Math.ceil((lons.low() - box.east()) / 360);
    }

    private static boolean shows(NaturalEarthFile.Box box, Span lons, Span lats, double smallest) {
        double size =
                Math.max(box.north() - box.south(), (box.east() - box.west()) * Math.cos(Math.toRadians(box.south())));
        return box.north() >= lats.low()
                && box.south() <= lats.high()
                && size >= smallest
                && box.west() + firstShift(box, lons) <= lons.high();
    }
}
