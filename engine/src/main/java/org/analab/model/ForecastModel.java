package org.analab.model;

import java.util.Map;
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

    /** The parameters that are to be estimated with the state, each with its first guess. */
    default Map<String, Parameter> unknowns() {
        return Map.of();
    }

    /** With these values for its unknown parameters, and the first guess for any that is left out. */
    default ForecastModel with(Map<String, Double> values) {
        return this;
    }

    /** Whether it runs no code of the user's, which need not be safe on several threads. */
    default boolean isBuiltIn() {
        return false;
    }

    /** The grid that serves where none is declared. */
    default Optional<Grid> grid() {
        return Optional.empty();
    }

    /** A state on its attractor, which serves where no background is declared. A model with a grid has one. */
    default Optional<Field> start() {
        return Optional.empty();
    }
}
