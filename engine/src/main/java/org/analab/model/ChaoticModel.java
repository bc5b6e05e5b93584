package org.analab.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.State;

/** A model of one variable that brings its own grid, and finds its attractor by a run from a fixed state. */
abstract class ChaoticModel implements ForecastModel {
    private final Quantity step;
    private final Field blank;
    private final Lazy<Field> start = new Lazy<>(this::spinUp);

    ChaoticModel(Quantity step, Grid grid, String variable, String units) {
        this.step = step;
        blank = Field.wrapping(grid, new double[grid.size()], variable, units);
    }

    abstract Dynamics dynamics();

    /** Where the run to the attractor starts. */
    abstract double[] seed();

    /** How long that run is, in the unit of the step. */
    abstract double spinUpTime();

    @Override
    public final boolean isBuiltIn() {
        return true;
    }

    @Override
    public final Quantity step() {
        return step;
    }

    @Override
    public final Optional<Grid> grid() {
        return Optional.of(blank.getGrid());
    }

    @Override
    public final Optional<Field> start() {
        return Optional.of(start.get());
    }

    private Field spinUp() {
        State state = new State(blank.getGrid(), List.of(blank.getName()), List.of(blank.getUnits()), null);
        int steps = (int) Math.ceil(spinUpTime() / step.value());
        return blank.holding(new Integrator(this, state).advance(seed(), Instant.EPOCH, steps));
    }

    @Override
    public final Dynamics on(State state) {
        if (state.names().size() > 1) {
            throw new AnalabException(
                    this + " has one variable, and the state has " + Text.list(state.names()) + ".",
                    "Declare one background, or a model of your own.");
        }
        // A ring of Lorenz's has no distances, but a model in metres needs its very grid.
        Grid own = blank.getGrid();
        if (own.isBare() ? state.grid().size() != own.size() : !state.grid().hasPointsOf(own)) {
            throw new AnalabException(
                    this + " runs on its own grid (" + own + "), and the grid is another (" + state.grid() + ").",
                    "Leave the grid and any background from another grid out, or change the model's size:.");
        }
        return dynamics();
    }
}
