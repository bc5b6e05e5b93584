package org.analab.plot.panel;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.analab.plot.view.Canvas;

/** Leaves out the points of a very long series that could not be seen. */
final class SeriesThinning {
    private static final int MOST = 3000;

    private SeriesThinning() {}

    static Series of(Series series, Canvas canvas) {
        if (series.x().length <= MOST) {
            return series;
        }
        BitSet kept = series.style() == Series.Style.POINTS ? onePerSpot(series, canvas) : extremes(series, canvas);
        return series.select(kept.stream().toArray());
    }

    private static BitSet onePerSpot(Series series, Canvas canvas) {
        Set<Long> spots = new HashSet<>();
        BitSet kept = new BitSet();
        for (int p = series.x().length - 1; p >= 0; p--) {
            double[] at = canvas.toScreen(series.x()[p], series.y()[p]);
            kept.set(p, canvas.shows(at) && spots.add(100_003 * Math.round(at[0] / 1.4) + Math.round(at[1] / 1.4)));
        }
        return kept;
    }

    /** The first, last, lowest and highest point of each run that stays within one column of pixels. */
    private static BitSet extremes(Series series, Canvas canvas) {
        double[] x = series.x();
        double[] y = series.y();
        double column = canvas.view().x().span().length() / (2 * canvas.area().getWidth());
        BitSet kept = new BitSet();
        for (int start = 0, end; start < x.length; start = end) {
            int lowest = start;
            int highest = start;
            for (end = start + 1;
                    end < x.length
                            && Math.abs(x[end] - x[start]) < column
                            && Double.isNaN(y[end]) == Double.isNaN(y[start]);
                    end++) {
                lowest = y[end] < y[lowest] ? end : lowest;
                highest = y[end] > y[highest] ? end : highest;
            }
            IntStream.of(start, lowest, highest, end - 1).forEach(kept::set);
        }
        return kept;
    }
}
