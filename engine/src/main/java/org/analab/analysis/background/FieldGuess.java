package org.analab.analysis.background;

import org.analab.core.Parallel;
import org.analab.grid.Field;
import org.analab.grid.Sites;
import org.analab.observation.Guess;

/** A background that is known on the grid, and interpolated to sites. */
public record FieldGuess(Field field, String description) implements Guess {
    @Override
    public double[] at(Sites sites) {
        double[] values = new double[sites.size()];
        Parallel.blocks(values.length, 16_384, (from, to) -> {
            for (int site = from; site < to; site++) {
                values[site] = Double.isNaN(sites.i()[site]) ? Double.NaN : field.at(sites.location(site));
            }
        });
        return values;
    }
}
