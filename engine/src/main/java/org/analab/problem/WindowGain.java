package org.analab.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/**
 * K = T B Hᵀ S⁻¹ for one step of a window, where T leads from the unknowns to that step. It is exact for the last
 * linearization, and takes runs of the tangent and the adjoint for each observation.
 *
 * @param atStart whether that step is the first, where T B Tᵀ is B itself
 */
record WindowGain(Problem problem, LinearOperator toStep, boolean atStart) implements Gain {
    @Override
    public Solver solver() {
        throw Problem.notOfOneTime();
    }

    @Override
    public double[] solveS(double[] right) {
        return problem.factor().solve(right);
    }

    private LinearOperator cross() {
        return problem.observing().times(problem.b()).times(toStep.transpose());
    }

    @Override
    public double[] weights(int stateIndex) {
        return solveS(cross().apply(Vectors.unit(toStep.rows(), stateIndex)));
    }

    /** L⁻¹ H B Tᵀ, whose square is what the observations take from the errors. */
    private double[][] explained() {
        double[][] rows = ExplicitMatrices.rows(cross(), "analysis error");
        problem.factor().whiten(rows);
        return rows;
    }

    @Override
    public double[] variances() {
        double[] variances = backgroundVariances();
        for (double[] row : explained()) {
            Vectors.addTo(variances, -1, Vectors.product(row, row));
        }
        return Arrays.stream(variances).map(variance -> Math.max(0, variance)).toArray();
    }

    private double[] backgroundVariances() {
        double[] variances = new double[toStep.rows()];
        if (atStart) {
            Arrays.setAll(
                    variances,
                    problem.b().entries(IntStream.range(0, variances.length).toArray())::variance);
            return variances;
        }
        AtomicLong done = new AtomicLong();
        Parallel.blocks(variances.length, 1, (entry, end) -> {
            Monitor.step("forecast error", done.getAndIncrement(), variances.length, Double.NaN);
            double[] back = toStep.adjoint(Vectors.unit(variances.length, entry));
            variances[entry] = Vectors.dot(back, problem.b().apply(back));
        });
        return variances;
    }

    @Override
    public Optional<double[][]> covariance() {
        double[][] rows = ExplicitMatrices.rows(toStep.around(problem.b()), "forecast error");
        ExplicitMatrices.subtractSquare(rows, explained());
        return Optional.of(rows);
    }
}
