package org.analab.problem;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.Cholesky;
import org.analab.local.LocalVariances;
import org.analab.local.SubsetAnalysis;
import org.analab.observation.InnovationCovariance;

/** K = B Hᵀ S⁻¹, from all the observations at once. */
public record GlobalGain(Problem problem, Solver solver) implements Gain {
    /** The exact variances take N p² operations, and this many take some seconds. */
    private static final double MOST_OPERATIONS = 2e11;

    private static final int FEW = 300;
    private static final double MOST_COVARIANCES = 2e8;

    @Override
    public double[] weights(int stateIndex) {
        InnovationCovariance s = solver.system();
        ObservedCovariance target = problem.b().entries(new int[] {stateIndex});
        return solver.solve(IntStream.range(0, s.rows())
                .mapToDouble(i -> target.covariance(0, s.background(), i))
                .toArray());
    }

    private boolean isAffordable() {
        double covariances = (double) problem.b().rows() * solver.system().rows();
        return solver.isDirect()
                && (solver.system().rows() <= FEW
                        || (covariances <= MOST_COVARIANCES
                                && covariances * solver.system().rows() <= MOST_OPERATIONS));
    }

    @Override
    public double[] variances() {
        if (!isAffordable()) {
            return LocalVariances.of(problem.b(), solver.system(), problem::atStations, solver::solve);
        }
        SubsetAnalysis whole = SubsetAnalysis.whole(solver.system());
        double[] variances = new double[problem.b().rows()];
        AtomicLong done = new AtomicLong();
        Parallel.blocks(variances.length, Cholesky.BATCH, (from, to) -> {
            Monitor.step("analysis error", done.getAndAdd(to - from), variances.length, Double.NaN);
            double[] block = whole.variances(
                    problem.b().entries(IntStream.range(from, to).toArray()));
            System.arraycopy(block, 0, variances, from, block.length);
        });
        return variances;
    }

    @Override
    public String approximation() {
        return isAffordable()
                ? ""
                : "At this size a.error is computed locally, from the observations near each point, to 0.02 sigma_b.";
    }
}
