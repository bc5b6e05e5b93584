package org.analab.model;

import java.util.Optional;
import org.analab.core.Quantity;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.State;

/** A declared model. It never changes, and prints as a script spells it. */
public interface ForecastModel {
    /** A duration, or a bare number in the model's own unit. */
    Quantity step();

    /** Its equations for a state laid out like this. A state that does not suit it is an error. */
    Dynamics on(State state);

    /** The grid that serves where none is declared. */
    default Optional<Grid> grid() {
        return Optional.empty();
    }

    /** A state on its attractor, which serves where no background is declared. A model with a grid has one. */
    default Optional<Field> start() {
        return Optional.empty();
    }
}
