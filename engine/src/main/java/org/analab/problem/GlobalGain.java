package org.analab.problem;

import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.covariance.ObservedCovariance;
import org.analab.local.error.AnalysisErrors;
import org.analab.observation.InnovationCovariance;
import org.jspecify.annotations.Nullable;

/** K = B Hᵀ S⁻¹, from all the observations at once. */
public final class GlobalGain implements Gain {
    private final Problem problem;
    private final Solver solver;
    private final AnalysisErrors errors;
    private volatile AnalysisErrors.@Nullable Variances found;

    public GlobalGain(Problem problem, Solver solver) {
        this.problem = problem;
        this.solver = solver;
        errors = new AnalysisErrors(solver.system(), solver::solve);
    }

    @Override
    public Solver solver() {
        return solver;
    }

    @Override
    public double[] weights(int stateIndex) {
        InnovationCovariance s = solver.system();
        ObservedCovariance target = problem.b().entries(new int[] {stateIndex});
        return solver.solve(IntStream.range(0, s.rows())
                .mapToDouble(i -> target.covariance(0, s.background(), i))
                .toArray());
    }

    @Override
    public double[] variances() {
        AnalysisErrors.Variances variances = errors.onGrid(problem.b());
        found = new AnalysisErrors.Variances(new double[0], variances.exact(), variances.shortfall());
        if (!variances.shortfall().isEmpty()) {
            Monitor.current().warn(approximation());
        }
        return variances.values();
    }

    @Override
    public String approximation() {
        AnalysisErrors.Variances known = found;
        if (known == null ? errors.isExact(problem.b().rows()) : known.exact()) {
            return "";
        }
        return AnalysisErrors.note("a.error", known == null ? "" : known.shortfall());
    }
}
