package org.analab.explanation;

import java.util.List;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.covariance.ObservedCovariance;
import org.analab.grid.State;
import org.analab.linear.DenseMatrix;
import org.analab.linear.MatrixCaption;
import org.analab.problem.ExplicitMatrices;
import org.analab.problem.Problem;

/**
 * The matrices of the textbook for one result, in the order of its gain: the state's entries, and the observations
 * that were used. The view of one variable has that variable's entries alone.
 */
public final class AnalysisMatrices {
    private static final String POINT = ExplicitMatrices.POINT;
    private static final String OBSERVATION = ExplicitMatrices.OBSERVATION;

    private final Analysis analysis;
    private final AnalysisDetails details;
    private final Problem problem;
    private final int first;
    private final int count;

    public AnalysisMatrices(Analysis analysis) {
        this.analysis = analysis;
        details = AnalysisDetails.of(analysis);
        problem = details.problem();
        State state = details.setup().state();
        List<String> variables = analysis.getVariables();
        first = state.offset(state.variable(variables.get(0)));
        count = variables.size() * state.grid().size();
    }

    public DenseMatrix b() {
        details.setup().b().require("This matrix");
        ObservedCovariance entries =
                problem.b().entries(IntStream.range(first, first + count).toArray());
        return DenseMatrix.symmetric(count, (i, j) -> entries.covariance(i, entries, j))
                .called(MatrixCaption.of("B", "background error covariance", POINT, POINT));
    }

    /** A nonlinear operator as it was last linearized. That of 4D-Var includes the model. */
    public DenseMatrix h() {
        DenseMatrix whole = DenseMatrix.of(problem.observing());
        DenseMatrix h = DenseMatrix.of(whole.rows(), count, (i, j) -> whole.get(i, first + j));
        if (analysis.getScheme().getName().equals("oi") && interpolates(h)) {
            Monitor.current()
                    .warn("oi takes its covariances at the stations, and not through H. So formulas with a.H, such as "
                            + "(I - K H) B, are only roughly true. They are exact for analyze blue.");
        }
        return h.called(MatrixCaption.of("H", "observation operator", OBSERVATION, POINT));
    }

    private static boolean interpolates(DenseMatrix h) {
        return IntStream.range(0, h.rows())
                .anyMatch(i -> IntStream.range(0, h.columns())
                                .filter(j -> Math.abs(h.get(i, j)) > 1e-12)
                                .count()
                        > 1);
    }

    /** With the correlated errors and biases that were declared. */
    public DenseMatrix r() {
        double[] sigmas = problem.observations().sigmas();
        return DenseMatrix.symmetric(
                        sigmas.length,
                        (i, j) -> (i == j ? sigmas[i] * sigmas[i] : 0)
                                + problem.sources().stream()
                                        .mapToDouble(source -> source.covariance(i, j))
                                        .sum())
                .called(MatrixCaption.of("R", "observation error covariance", OBSERVATION, OBSERVATION));
    }

    public DenseMatrix innovation() {
        return DenseMatrix.column(problem.departures())
                .called(new MatrixCaption("d", "innovation", OBSERVATION, "", true));
    }

    /** B⁻¹ + Hᵀ R⁻¹ H, whatever the scheme. */
    public DenseMatrix hessian() {
        if (count < problem.observing().columns()) {
            throw new AnalabException(
                    "The Hessian is that of all the unknowns, and this result shows only a part of them.",
                    "Take it from the whole result, with no variable chosen and no modelError.");
        }
        if (problem.hasExactObservation()) {
            throw new AnalabException(
                    "An observation has a sigma of 0, so R has no inverse and there is no Hessian.",
                    "Give it a small sigma.");
        }
        DenseMatrix h = DenseMatrix.of(problem.observing());
        return b().inverse()
                .plus(h.transpose().multiply(r().inverse().multiply(h)))
                .called(MatrixCaption.of("B⁻¹ + Hᵀ R⁻¹ H", "Hessian", POINT, POINT));
    }
}
