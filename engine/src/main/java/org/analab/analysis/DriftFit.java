package org.analab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.Sites;
import org.analab.linear.Vectors;
import org.analab.local.BiasUncertainty;
import org.analab.observation.Drift;
import org.analab.observation.Guess;
import org.analab.problem.Problem;
import org.analab.problem.Solver;

/**
 * A drift by generalized least squares: β = (Xᵀ S⁻¹ X)⁻¹ Xᵀ S⁻¹ y. The BLUE about that background is universal kriging.
 * Its error gains a term for each mode of the coefficients' uncertainty: what the mode adds at the target, less what the
 * analysis takes back.
 */
public final class DriftFit {
    private final Drift drift;
    private final ObservedCovariance background;
    private final BiasUncertainty modes;
    private final List<Guess> guesses;
    private final Problem problem;

    /** From the least-squares start, with the S of {@code oi} or that of the grid. */
    DriftFit(Setup start, boolean atStations) {
        start.b().require("drift");
        Problem first = start.problem();
        Solver solver = atStations ? first.solverAtStations() : first.solverOnGrid();
        drift = new Drift(start.state(), start.guesses());
        background = solver.system().background();
        modes = BiasUncertainty.ofDrift(solver.system(), solver::solve);
        double[] change = new double[modes.weights().length];
        double[] variances = new double[change.length];
        for (int mode = 0; mode < change.length; mode++) {
            double[] own = modes.coefficients()[mode];
            Vectors.addTo(change, Vectors.dot(modes.weights()[mode], first.departures()), own);
            Vectors.addTo(variances, 1, Vectors.product(own, own));
        }
        guesses =
                drift.corrected(change, Arrays.stream(variances).map(Math::sqrt).toArray());
        problem = new Problem(first, modes.unexplained(first.departures()));
    }

    List<Guess> guesses() {
        return guesses;
    }

    Problem problem() {
        return problem;
    }

    /** The error that each mode leaves in the state, one at a time. */
    Stream<double[]> onGrid() {
        return IntStream.range(0, modes.weights().length)
                .mapToObj(mode -> Vectors.addTo(
                        drift.onGrid(modes.coefficients()[mode]), -1, background.spread(modes.weights()[mode])));
    }

    /** Adds to the error variances of one variable at some sites, which have these covariances. */
    void addVariances(double[] variances, Sites sites, int variable, ObservedCovariance seen) {
        List<double[]> columns = drift.at(sites, site -> variable);
        for (int mode = 0; mode < columns.size(); mode++) {
            double[] effect = background.spread(modes.weights()[mode], seen);
            for (int c = 0; c < columns.size(); c++) {
                Vectors.addTo(effect, -modes.coefficients()[mode][c], columns.get(c));
            }
            Vectors.addTo(variances, 1, Vectors.product(effect, effect));
        }
    }

    /** The variance of the drift at an observation. The fit takes this much from that of its departure. */
    public double variance(int observation) {
        return Stream.of(modes.loadings())
                .mapToDouble(mode -> mode[observation] * mode[observation])
                .sum();
    }

    /** Of one variable; empty if its background is no drift. */
    List<Map<String, Object>> coefficients(int variable) {
        return guesses.get(variable).drift().map(Drift.Part::rows).orElse(List.of());
    }
}
