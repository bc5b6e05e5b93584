package org.analab.grid.surface;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells land from water. The north pole is sea, so a place is land if its meridian crosses an odd number of shores on
 * the way down to it. The crossings are listed for evenly spaced meridians, and a place takes the nearest.
 */
final class Shores {
    private static final int FULL_CIRCLE = (int) (360 * NaturalEarthFile.UNITS_PER_DEGREE);
    /** The file's lines stop short of the date line by less than this many degrees. */
    private static final double GAP = 1;

    /** In the file's units. Meridian m lies at (m + 1/2) times this, less half a unit if that would be on a vertex. */
    private final int spacing;

    private final int first;
    private final double[][] crossings;
    private final int[] counts;

    /** For the longitudes from west to east, which need not lie within ±180, with meridians at most a step apart. */
    Shores(double west, double east, double step) {
        int units = (int) Math.max(1, Math.min(FULL_CIRCLE / 3600.0, step * NaturalEarthFile.UNITS_PER_DEGREE));
        spacing = IntStream.iterate(units, n -> n - 1)
                .filter(n -> FULL_CIRCLE % n == 0)
                .findFirst()
                .orElseThrow();
        first = meridian(west);
        counts = new int[Math.min(FULL_CIRCLE / spacing, meridian(east) - first + 1)];
        crossings = new double[counts.length][0];
        List<NaturalEarthFile.Line> lines = NaturalEarthFile.lines(
                "shores-10m",
                box -> box.west() < GAP - 180
                        || box.east() > 180 - GAP
                        || box.west() + 360 * Math.ceil((west - GAP - box.east()) / 360) <= east + GAP);
        for (NaturalEarthFile.Line line : lines) {
            for (int p = 1; p < line.lon().length; p++) {
                cross(line.lon()[p - 1], line.lat()[p - 1], line.lon()[p], line.lat()[p]);
            }
        }
        closeAtTheDateLine(lines);
        Arrays.setAll(
                crossings,
                m -> Arrays.stream(crossings[m], 0, counts[m]).sorted().toArray());
    }

    private int meridian(double lon) {
        return (int) Math.floor(lon * NaturalEarthFile.UNITS_PER_DEGREE / spacing);
    }

    /** Leads each loose end along its parallel to the date line. */
    private void closeAtTheDateLine(List<NaturalEarthFile.Line> lines) {
        Set<List<Long>> loose = new HashSet<>();
        for (NaturalEarthFile.Line line : lines) {
            for (int p : new int[] {0, line.lon().length - 1}) {
                List<Long> end = List.of(units(line.lon()[p]), units(line.lat()[p]));
                if (Math.abs(line.lon()[p]) > 180 - GAP && !loose.remove(end)) {
                    loose.add(end);
                }
            }
        }
        for (List<Long> end : loose) {
            double lon = end.get(0) / NaturalEarthFile.UNITS_PER_DEGREE;
            double lat = end.get(1) / NaturalEarthFile.UNITS_PER_DEGREE;
            cross(lon, lat, Math.copySign(180, lon), lat);
        }
    }

    private static long units(double degrees) {
        return Math.round(degrees * NaturalEarthFile.UNITS_PER_DEGREE);
    }

    private void cross(double lon1, double lat1, double lon2, double lat2) {
        double offset = spacing / 2.0 - (spacing % 2 == 0 ? 0.5 : 0);
        long from = units(lon1);
        long to = units(lon2);
        for (int m = (int) Math.ceil((Math.min(from, to) - offset) / spacing);
                (double) m * spacing + offset < Math.max(from, to);
                m++) {
            int own = place(m);
            if (own < counts.length) {
                if (counts[own] == crossings[own].length) {
                    crossings[own] = Arrays.copyOf(crossings[own], 2 * counts[own] + 8);
                }
                crossings[own][counts[own]++] =
                        lat1 + (lat2 - lat1) * ((double) m * spacing + offset - from) / (to - from);
            }
        }
    }

    private int place(int meridian) {
        return Math.floorMod(meridian - first, FULL_CIRCLE / spacing);
    }

    boolean isLand(double lon, double lat) {
        double[] along = crossings[Math.min(counts.length - 1, place(meridian(lon)))];
        int found = Arrays.binarySearch(along, lat);
        return (along.length - (found < 0 ? -found - 1 : found)) % 2 == 1;
    }
}
