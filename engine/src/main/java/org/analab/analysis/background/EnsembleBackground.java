package org.analab.analysis.background;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.analab.core.Memory;
import org.analab.core.Text;
import org.analab.grid.Ensemble;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.observation.Guess;

/** A background that has members. As a first guess it is their mean. */
public final class EnsembleBackground extends BackgroundSource {
    private final Ensemble members;
    private final BackgroundSource mean;

    /** {@code mean} holds the same variables. */
    public EnsembleBackground(Ensemble members, BackgroundSource mean) {
        this.members = members;
        this.mean = mean;
    }

    public int size() {
        return members.size();
    }

    /** Each member less the mean, on the state's grid and in a variable's units; zero where any member is masked. */
    public double[][] anomalies(State state, int variable) {
        Memory.require(
                4.0 * size() * state.size(),
                "An ensemble of " + Text.count(size(), "member"),
                "Use a smaller grid, or fewer levels.");
        Ensemble local = members.changed(member -> member.withRole(Field.Role.VALUE)
                .inUnits(state.units().get(variable))
                .on(state.grid()));
        double[] centre = local.getMean().getValues();
        return local.stream()
                .map(member -> {
                    double[] anomaly = Vectors.addTo(member.getValues(), -1, centre);
                    Arrays.setAll(anomaly, point -> Double.isNaN(anomaly[point]) ? 0 : anomaly[point]);
                    return anomaly;
                })
                .toArray(double[][]::new);
    }

    @Override
    public Guess guess(Evidence evidence) {
        return mean.guess(evidence);
    }

    @Override
    public List<String> variables() {
        return mean.variables();
    }

    @Override
    public boolean suitsAnyVariable() {
        return mean.suitsAnyVariable();
    }

    @Override
    public BackgroundSource part(String variable) {
        BackgroundSource own = mean.part(variable);
        return variables().size() == 1 ? this : new EnsembleBackground(members.getAt(variable), own);
    }

    @Override
    public boolean hasMembers() {
        return true;
    }

    @Override
    public String units() {
        return mean.units();
    }

    @Override
    public Optional<Grid> grid() {
        return mean.grid();
    }

    @Override
    public String toString() {
        return mean.toString();
    }
}
