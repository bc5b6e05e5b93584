package org.analab.scheme.successive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.observation.ErrorSource;
import org.analab.observation.Observations;
import org.analab.problem.FullProblem;
import org.analab.problem.Problem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.CostTerms;
import org.analab.scheme.Solution;

/**
 * Each pass adds a weighted mean of the stations' residuals: x ← x + W (y − H x), with bilinear H. Each variable is
 * corrected by its own observations.
 */
public abstract class SuccessiveCorrection extends AnalysisMethod {
    /** There is at least one station. */
    abstract List<Pass> passes(Grid grid, Points cells, Points stations);

    @Override
    public final boolean usesErrors() {
        return false;
    }

    @Override
    public final Solution solve(FullProblem full) {
        State state = full.state();
        Grid grid = state.grid();
        if (grid.nz() > 1 || !full.isLinear()) {
            throw new AnalabException(
                    getName() + " averages the stations' own values by their horizontal distance, and "
                            + (grid.nz() > 1 ? "this grid has levels." : "a set has an operator:."),
                    "Use oi or psas, whose B says how to spread them.");
        }
        Problem problem = full.problem();
        Points cells = grid.points(IntStream.range(0, grid.cells()).toArray(), null);
        List<Correction> corrections = new ArrayList<>();
        for (int variable = 0; variable < state.names().size(); variable++) {
            int[] own = problem.observations().ofVariable(variable);
            Observations stations = problem.observations().select(own);
            corrections.add(new Correction(
                    grid, own, stations.sites(), own.length == 0 ? List.of() : passes(grid, cells, stations.points())));
        }
        double[] increment = Vectors.join(corrections.stream()
                .map(each -> each.increment(problem.departures()))
                .toList());
        double[] errorVariables = new double
                [problem.sources().stream().mapToInt(ErrorSource::size).sum()];
        return new Solution(
                problem,
                increment,
                () -> errorVariables,
                new CostTerms(Double.NaN, Double.NaN),
                new CorrectionGain(problem, corrections, getName()),
                null,
                List.of(getName() + " weighs by distance alone. It uses neither B nor the observations' errors."));
    }
}
