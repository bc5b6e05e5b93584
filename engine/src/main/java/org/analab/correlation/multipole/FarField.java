package org.analab.correlation.multipole;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.correlation.vertical.HeightModes;

/** The boxes that meet through polynomials. Values go up the sources' tree, across the links, and down the targets'. */
final class FarField {
    private static final int BLOCKS_PER_LEVEL = 16;

    /** One end of the product. */
    record Side(Sums points, Expansions boxes) {}

    private final HeightModes heights;
    private final Side targets;
    private final Side sources;
    private final int mostTerms;
    /** For each quarter of a box. */
    private final double[][][] up = new double[4][][];

    private final double[][][] down = new double[4][][];
    /** What each term is multiplied by when east and west change places. */
    private final double[] mirror;

    FarField(HeightModes heights, Side targets, Side sources) {
        this.heights = heights;
        this.targets = targets;
        this.sources = sources;
        mostTerms = targets.boxes.mostTerms();
        Arrays.setAll(down, quarter -> Polynomials.onQuarter(quarter, mostTerms));
        Arrays.setAll(up, quarter -> Polynomials.transposed(down[quarter]));
        mirror = new double[mostTerms];
        Arrays.setAll(mirror, term -> 1 - 2 * (Polynomials.alongU(term) % 2));
    }

    /** In nanoseconds, roughly. Starting a vector loop costs as much as a hundred of its steps. */
    static double linkCost(int terms, int modes) {
        return 60 + modes * terms * (6 + terms / 16.0);
    }

    /** Of taking one point to a series, or back. */
    static double pointCost(int terms, int taps) {
        return terms == 0 ? 0 : 20 + terms + (taps > 1 ? 50 : 0) + taps * (6 + terms / 16.0);
    }

    /** Adds the product with values at the sources' sums to those at the targets', with progress if it is slow. */
    void addTo(double[] y, double[] x, boolean slow) {
        double[][][] moments = new double[sources.boxes.count()][][];
        double[][][] mirrored = new double[moments.length][][];
        for (int level = sources.boxes.levels.size() - 1; level >= 0; level--) {
            forEach(sources, level, (box, batch) -> {
                moments[box.number] = collect(box, batch, x, moments);
                mirrored[box.number] = sources.boxes.newSeries(box);
                addMirrored(mirrored[box.number], moments[box.number], sources.boxes.firstMode(box));
            });
        }
        double[][][] fields = new double[targets.boxes.count()][][];
        int done = 0;
        for (int level = 0; level < targets.boxes.levels.size(); level++) {
            forEach(targets, level, (box, batch) -> {
                double[][] field = fields[box.number] == null ? targets.boxes.newSeries(box) : fields[box.number];
                fields[box.number] = new double[0][];
                receive(box, field, moments, mirrored);
                handOut(box, batch, field, fields, y);
            });
            done += targets.boxes.levels.get(level).size();
            if (slow) {
                Monitor.step("Summing over distant points", done, fields.length, Double.NaN);
            }
        }
    }

    private void forEach(Side side, int level, BiConsumer<Box, PointBatch> work) {
        List<Box> boxes = side.boxes.levels.get(level);
        Parallel.blocks(boxes.size(), 2 + boxes.size() / BLOCKS_PER_LEVEL, (from, to) -> {
            PointBatch batch = new PointBatch(side.points, heights, mostTerms);
            boxes.subList(from, to).forEach(box -> work.accept(box, batch));
        });
    }

    private double[][] collect(Box box, PointBatch batch, double[] x, double[][][] moments) {
        double[][] series = sources.boxes.newSeries(box);
        int from = box.from;
        for (Box quarter : box.quarters) {
            if (quarter.number >= 0) {
                batch.spread(box, from, quarter.from, x, series);
                from = quarter.to;
                shift(up, sources.boxes, box, quarter, moments[quarter.number], series);
            }
        }
        batch.spread(box, from, box.to, x, series);
        return series;
    }

    private void receive(Box box, double[][] field, double[][][] moments, double[][][] mirrored) {
        double[][] inMirror = targets.boxes.newSeries(box);
        int first = targets.boxes.firstMode(box);
        for (Box.Link link : box.far) {
            double[][] given = (link.mirrored() ? mirrored : moments)[link.source().number];
            Polynomials.addProducts(
                    link.matrix(),
                    link.matrix().length,
                    given,
                    link.mirrored() ? inMirror : field,
                    Math.max(first, sources.boxes.firstMode(link.source())),
                    Math.min(field.length, given.length));
        }
        addMirrored(field, inMirror, first);
    }

    private void handOut(Box box, PointBatch batch, double[][] field, double[][][] fields, double[] y) {
        int from = box.from;
        for (Box quarter : box.quarters) {
            if (quarter.number >= 0) {
                batch.gather(box, from, quarter.from, field, y);
                from = quarter.to;
                fields[quarter.number] = targets.boxes.newSeries(quarter);
                shift(down, targets.boxes, box, quarter, field, fields[quarter.number]);
            }
        }
        batch.gather(box, from, box.to, field, y);
    }

    private static void shift(
            double[][][] matrices, Expansions boxes, Box box, Box quarter, double[][] given, double[][] sums) {
        double[][] matrix = matrices[(int) (quarter.column % 2 + 2 * (quarter.row % 2))];
        Polynomials.addProducts(matrix, box.terms, given, sums, boxes.firstMode(quarter), boxes.endMode(quarter));
    }

    private void addMirrored(double[][] sums, double[][] series, int firstMode) {
        for (int mode = firstMode; mode < series.length; mode++) {
            for (int t = 0; t < series[mode].length; t++) {
                sums[mode][t] += mirror[t] * series[mode][t];
            }
        }
    }
}
