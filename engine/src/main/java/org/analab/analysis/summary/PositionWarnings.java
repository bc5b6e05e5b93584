package org.analab.analysis.summary;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Grid;
import org.analab.observation.ScreenedSet;

/** Warns of positions that are valid numbers, but cannot be what they are taken for. */
public final class PositionWarnings {
    /** In metres: the shore of the Dead Sea and the top of Everest, with a margin. */
    private static final double LOWEST_GROUND = -450;

    private static final double HIGHEST_GROUND = 8900;
    /** A network this many times smaller than every length of B is a single point to it. */
    private static final double FAR_SMALLER = 500;

    private PositionWarnings() {}

    public static void issue(CheckedProblem setup) {
        Grid grid = setup.state().grid();
        if (grid.kind() == Grid.Kind.PLANE && !grid.isBare()) {
            degreesAsMetres(setup);
        }
        for (ScreenedSet set : setup.observations().sets()) {
            if (grid.isGeographic() && grid.levels().isEmpty()) {
                offTheGround(set);
            }
        }
    }

    private static void degreesAsMetres(CheckedProblem setup) {
        DoubleSummaryStatistics x =
                Arrays.stream(setup.observations().sites().x()).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(setup.observations().sites().y()).summaryStatistics();
        double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double length = setup.b().declared().stream()
                .flatMap(each -> each.model().kernels().stream())
                .mapToDouble(kernel -> kernel.length().value())
                .min()
                .orElse(0);
        boolean couldBeDegrees = x.getMin() >= -360 && x.getMax() <= 360 && y.getMin() >= -90 && y.getMax() <= 90;
        if (couldBeDegrees && span > 0 && length > FAR_SMALLER * span) {
            Monitor.current()
                    .warn("The observations span " + Text.number(span, 1) + " m, against a length of "
                            + Quantity.metres(length).inWords() + " in B: x and y are taken as metres. If they are"
                            + " degrees, give columns: [lon: 'x', lat: 'y'].");
        }
    }

    /** Heights that the analysis does not use are zero here. */
    private static void offTheGround(ScreenedSet set) {
        double[] heights = set.sites().height();
        int count = 0;
        int first = 0;
        for (int row = heights.length - 1; row >= 0; row--) {
            if ((heights[row] < LOWEST_GROUND || heights[row] > HIGHEST_GROUND) && set.statuses()[row].isUsed()) {
                count++;
                first = row;
            }
        }
        if (count > 0) {
            Monitor.current()
                    .warn("The elevation of " + set.set().describe(first) + " is " + Text.number(heights[first])
                            + " m, which is impossible on land"
                            + (count > 1 ? "; there are " + count + " such rows" : "")
                            + ". Check the column's units, or leave such rows out with where:.");
        }
    }
}
