package org.analab.observation;

import java.util.List;
import java.util.Optional;
import org.analab.grid.Field;
import org.analab.grid.Sites;

/** One variable's background, which may be known at sites even where no field of it can be made. */
public interface Guess {
    Field field();

    /** NaN where it is masked. */
    double[] at(Sites sites);

    /** If it is a least-squares fit to the observations, the functions that it combines, at these sites. */
    default List<double[]> regressors(Sites sites) {
        return List.of();
    }

    /** Itself, if it is a drift. */
    default Optional<Drift.Part> drift() {
        return Optional.empty();
    }

    /** How it came about, for the summary. */
    String description();
}
