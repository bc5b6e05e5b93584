package org.analab.observation;

import org.analab.grid.Field;
import org.analab.grid.Sites;

/** One variable's background, which may be known at sites even where no field of it can be made. */
public interface Guess {
    Field field();

    /** NaN where it is masked. */
    double[] at(Sites sites);

    /** How it came about, for the summary. */
    String description();
}
