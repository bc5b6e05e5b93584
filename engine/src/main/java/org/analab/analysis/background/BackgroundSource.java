package org.analab.analysis.background;

import java.util.List;
import java.util.Optional;
import org.analab.covariance.BackgroundCovariance;
import org.analab.grid.Covariates;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.State;
import org.analab.observation.Guess;
import org.analab.observation.Observations;

/** Where a background comes from: numbers, a field, a function or a fit to the observations. It never changes. */
public abstract class BackgroundSource {
    /** What a background may be made from. The observations are the accepted ones, of every variable. */
    public record Evidence(Observations observations, int variable, BackgroundCovariance b) {
        State state() {
            return b.state();
        }

        Field field(double[] values) {
            State state = state();
            return Field.wrapping(
                    state.grid(),
                    values,
                    state.names().get(variable),
                    state.units().get(variable));
        }
    }

    public abstract Guess guess(Evidence evidence);

    /** Whether it is computed from the observations. */
    public boolean isDerived() {
        return false;
    }

    /** Whether its value at a site is interpolated from the grid. */
    public boolean needsGrid() {
        return true;
    }

    /** Whether it is fitted by generalized least squares, so that its coefficients are unknowns of the analysis. */
    public boolean isDrift() {
        return false;
    }

    /** What it is linear in, if it is a fit. */
    public List<String> predictors() {
        return List.of();
    }

    /** Those of its predictors that are no coordinates. */
    public List<Covariates.Use> covariates(Grid grid, int variable) {
        return List.of();
    }

    /** Whether it is an ensemble. */
    public boolean hasMembers() {
        return false;
    }

    public boolean needsElevation() {
        return false;
    }

    /** Whether it makes sense for several variables at once. */
    public boolean suitsAnyVariable() {
        return isDerived();
    }

    /** The variables that it brings; empty unless it holds fields. */
    public List<String> variables() {
        return List.of();
    }

    /** The part of it that is this variable's. */
    public BackgroundSource part(String variable) {
        return this;
    }

    /** Empty if it has none of its own. */
    public String units() {
        return "";
    }

    public Optional<Grid> grid() {
        return Optional.empty();
    }
}
