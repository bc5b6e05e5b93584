package org.analab.analysis.background;

import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.observation.Guess;
import org.analab.transform.Distribution;
import org.analab.transform.Transform;

/** A background that is given in the variable's own units, as the analysis of its transform needs it. */
public final class TransformedBackground {
    private TransformedBackground() {}

    /** It is first clipped to the bounds, since a forecast may lie a little outside them. */
    public static Guess of(Guess own, Distribution distribution) {
        Transform transform = distribution.transform();
        Field field = own.field().map(value -> {
            double transformed = transform.forward(distribution.bounds().clip(value));
            if (Double.isNaN(transformed)) {
                throw new AnalabException(
                        "The background has the value " + Text.number(value, 4) + ", and " + transform + " takes "
                                + transform.domain() + ".",
                        "Give it in the variable's own units. If it is only a little outside, declare bounds, which clip it first.");
            }
            return transformed;
        });
        return new FieldGuess(field, own.description());
    }
}
