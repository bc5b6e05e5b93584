package org.analab.scheme.variational;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.covariance.Filter;
import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;
import org.analab.problem.ExplicitMatrices;
import org.analab.problem.Gain;
import org.analab.problem.GlobalGain;
import org.analab.problem.Problem;
import org.analab.problem.Solver;

/** K = G Hᵀ (H G Hᵀ + R)⁻¹ for a filter G, and the error that this K leaves if the declared B is right. */
final class FilterGain implements Gain {
    /** The filter's own error takes a product with G for each observation, and a solve for each point. */
    private static final double MOST_OPERATIONS = 5e9;

    private final Problem problem;
    private final Filter filter;
    private final LinearOperator g;
    private final Lazy<Cholesky> factor;
    private final Lazy<DenseMatrix> seen;

    FilterGain(Problem problem, Filter filter, Supplier<AnalabException> indefinite) {
        this.problem = problem;
        this.filter = filter;
        LinearOperator made = filter.of(problem.b());
        g = made;
        seen = new Lazy<>(() -> DenseMatrix.of(problem.h().times(made)));
        factor = new Lazy<>(() -> {
            InnovationCovariance s = problem.onGrid();
            DenseMatrix whole = DenseMatrix.of(
                    problem.h().around(made).plus(s.shared()).plus(LinearOperator.diagonal(s.variances())));
            try {
                return Cholesky.of(whole.rows(), whole::get);
            } catch (Cholesky.Singular e) {
                throw indefinite.get();
            }
        });
    }

    LinearOperator operator() {
        return g;
    }

    boolean isCovariance() {
        return filter.isWhole(problem.b().state().grid());
    }

    boolean isRecursive() {
        return filter.passes() > 0;
    }

    /** The problem with the covariance that the filter is cut from. */
    Problem problemWithItsCovariance() {
        return problem.under(filter.source(problem.b()));
    }

    /** (H G Hᵀ + R)⁻¹ v. */
    double[] solve(double[] v) {
        return factor.get().solve(v);
    }

    @Override
    public Solver solver() {
        return problem.solverOnGrid();
    }

    @Override
    public double[] weights(int stateIndex) {
        return solve(problem.h().apply(g.apply(Vectors.unit(g.rows(), stateIndex))));
    }

    private boolean isBlue() {
        return isCovariance() && filter.length() == null && !isRecursive();
    }

    private boolean isAffordable() {
        double count = problem.departures().length;
        return g.rows() * count * (count + 500) <= MOST_OPERATIONS;
    }

    @Override
    public double[] variances() {
        if (isBlue() || !isAffordable()) {
            return new GlobalGain(problem, solver()).variances();
        }
        DenseMatrix rows = seen.get();
        return ExplicitMatrices.variances(
                problem.b(),
                problem.onGrid(),
                point -> solve(IntStream.range(0, rows.rows())
                        .mapToDouble(i -> rows.get(i, point))
                        .toArray()));
    }

    @Override
    public String approximation() {
        return isBlue()
                ? new GlobalGain(problem, solver()).approximation()
                : isAffordable() ? "" : "At this size a.error is the BLUE's, which is a lower bound on the filter's.";
    }
}
