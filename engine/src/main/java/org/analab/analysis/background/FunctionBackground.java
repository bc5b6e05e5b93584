package org.analab.analysis.background;

import org.analab.grid.PointFunction;
import org.analab.grid.State;
import org.analab.observation.Guess;

/** A background that a user's function gives at each grid point. */
public final class FunctionBackground extends BackgroundSource {
    private final PointFunction function;

    public FunctionBackground(PointFunction function) {
        this.function = function;
    }

    @Override
    public Guess guess(Evidence evidence) {
        State state = evidence.state();
        return new FieldGuess(evidence.field(function.on(state.grid(), state.terrain())), toString());
    }

    @Override
    public String toString() {
        return "a function of position";
    }
}
