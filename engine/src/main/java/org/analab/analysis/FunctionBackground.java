package org.analab.analysis;

import org.analab.grid.PointFunction;
import org.analab.grid.State;
import org.analab.observation.Guess;

/** A background that a user's function gives at each grid point. */
final class FunctionBackground extends Background {
    private final PointFunction function;

    FunctionBackground(PointFunction function) {
        this.function = function;
    }

    @Override
    Guess guess(Evidence evidence) {
        State state = evidence.state();
        return new FieldGuess(evidence.field(function.on(state.grid(), state.terrain())), toString());
    }

    @Override
    public String toString() {
        return "a function of position";
    }
}
