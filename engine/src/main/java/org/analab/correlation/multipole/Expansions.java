package org.analab.correlation.multipole;

import java.util.ArrayList;
import java.util.List;
import org.analab.correlation.vertical.HeightModes;

/** The boxes of a tree that hold a series in {@link Polynomials}, one for each height mode of their points. */
final class Expansions {
    /** A box hands more points than this on to its quarters, so that threads can share them. */
    private static final int MOST_POINTS = 2048;

    /** From the largest boxes down. */
    final List<List<Box>> levels = new ArrayList<>();

    private final Tree tree;
    private final HeightModes heights;
    private int count;
    private int mostTerms = Polynomials.GROUP;
    private double cost;

    Expansions(Tree tree, HeightModes heights) {
        this.tree = tree;
        this.heights = heights;
        collect(tree.root, 0, 0);
    }

    /** Whether the box holds a series: for its own links, or to pass on those of a larger box. */
    private boolean collect(Box box, int level, int inherited) {
        boolean needed = box.terms > 0 || (inherited > 0 && box.size() > MOST_POINTS / 4);
        box.terms = Math.max(box.terms, inherited);
        if (levels.size() == level) {
            levels.add(new ArrayList<>());
        }
        int own = box.size();
        boolean handsOn = box.terms > 0 && own > MOST_POINTS && tree.canSplit(box);
        for (Box quarter : handsOn ? tree.split(box) : box.quarters) {
            if (collect(quarter, level + 1, box.terms)) {
                needed |= box.terms > 0;
                own -= quarter.size();
            }
        }
        if (needed) {
            box.number = count++;
            levels.get(level).add(box);
            mostTerms = Math.max(mostTerms, box.terms);
            cost += own * FarField.pointCost(box.terms, heights.taps())
                    + FarField.linkCost(inherited, endMode(box) - firstMode(box));
        }
        return needed;
    }

    int count() {
        return count;
    }

    int mostTerms() {
        return mostTerms;
    }

    /** Of one pass between the points and the series, in nanoseconds. */
    double cost() {
        return cost;
    }

    int firstMode(Box box) {
        return heights.first(box.lowest());
    }

    int endMode(Box box) {
        return heights.first(box.highest()) + heights.taps();
    }

    /** Zeros, by mode and term. The modes that the box does not have are absent. */
    double[][] newSeries(Box box) {
        double[][] series = new double[endMode(box)][];
        for (int mode = firstMode(box); mode < series.length; mode++) {
            series[mode] = new double[box.terms];
        }
        return series;
    }
}
