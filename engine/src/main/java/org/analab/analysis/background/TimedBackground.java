package org.analab.analysis.background;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.grid.Grid;
import org.analab.observation.Guess;

/** A background with a field for each of many times. The first one gives its grid, its variable and its units. */
public abstract class TimedBackground extends BackgroundSource {
    private final BackgroundSource first;

    protected TimedBackground(BackgroundSource first) {
        this.first = first;
    }

    @Override
    public final boolean hasMembers() {
        return first.hasMembers();
    }

    /** The background of one time, or an error that says which times there are. */
    public abstract BackgroundSource at(Instant time);

    @Override
    public final Guess guess(Evidence evidence) {
        throw new AnalabException(
                "The background " + this + " has a field for each time, and the observations are not of one time.",
                "Give time: to the observations or to the background, or analyze every time with reanalyze.");
    }

    @Override
    public final List<String> variables() {
        return first.variables();
    }

    @Override
    public final String units() {
        return first.units();
    }

    @Override
    public final Optional<Grid> grid() {
        return first.grid();
    }
}
