package org.analab.plot.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.analab.plot.axis.Ticks;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.contour.Surface;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Canvas;
import org.analab.plot.view.PlacedField;

/** An H or an L, with its value, where a field is higher or lower than everywhere nearby. */
final class HighsAndLows {
    private static final Font LETTER = Theme.ALERT.deriveFont(15f);
    /** In points. */
    private static final double NEARBY = 36;

    private record Centre(String letter, String value, double[] at) {}

    private final Canvas canvas;
    private final PlacedField field;
    private final Color colour;
    private final List<Centre> centres = new ArrayList<>();

    HighsAndLows(Canvas canvas, PlacedField field, ColourScale scale, Color colour) {
        this.canvas = canvas;
        this.field = field;
        this.colour = colour;
        Surface surface = field.surface();
        int nx = surface.x().size();
        double[] values = surface.values();
        for (int p = nx; p < values.length - nx; p++) {
            double sign = Math.signum(values[p] - values[p - 1]);
            if (p % nx > 0 && p % nx < nx - 1 && isPeak(values, p, nx, sign)) {
                double[] at = field.toAxes()
                        .then(canvas::toScreen)
                        .apply(surface.x().get(p % nx), surface.y().get(p / nx));
                Rectangle2D box = new Rectangle2D.Double(at[0] - 12, at[1] - 8, 24, 24);
                if (standsOut(at, sign, values[p], scale.step() / 4)
                        && canvas.frame().contains(box)
                        && isAlone(at)) {
                    canvas.reserve(box);
                    String value = Ticks.label(values[p], Math.min(1, scale.step()));
                    centres.add(new Centre(sign > 0 ? "H" : "L", value, at));
                }
            }
        }
    }

    private static boolean isPeak(double[] values, int p, int nx, double sign) {
        for (int k = 0; k < 9; k++) {
            if (!(sign * (values[p] - values[p + (k / 3 - 1) * nx + k % 3 - 1]) >= 0)) {
                return false;
            }
        }
        return sign != 0;
    }

    /** Whether nothing nearby passes it, and the field falls away from it by this much on average. */
    private boolean standsOut(double[] at, double sign, double value, double least) {
        double fall = 0;
        for (int k = 0; k < 48; k++) {
            double radius = NEARBY * (1 + Math.floorDiv(k, 16)) / 3;
            double other = field.at(
                    canvas, at[0] + radius * Math.cos(k * Math.PI / 8), at[1] + radius * Math.sin(k * Math.PI / 8));
            if (sign * (other - value) > 0) {
                return false;
            }
            fall += k >= 32 && !Double.isNaN(other) ? sign * (value - other) / 16 : 0;
        }
        return fall >= least;
    }

    private boolean isAlone(double[] at) {
        return centres.stream().allMatch(other -> Math.hypot(other.at[0] - at[0], other.at[1] - at[1]) > 0.8 * NEARBY);
    }

    void draw() {
        for (Centre centre : centres) {
            Theme.haloed(canvas.g(), centre.letter, LETTER, colour, centre.at[0], centre.at[1]);
            Theme.haloed(canvas.g(), centre.value, Theme.SMALL, colour, centre.at[0], centre.at[1] + 12);
        }
    }
}
