package org.analab.scheme;

import java.util.List;
import java.util.Optional;
import org.analab.linear.LinearOperator;
import org.analab.linear.Quadratic;
import org.analab.problem.Conditioning;
import org.analab.problem.Gain;

/**
 * A scheme's cost in its own control variable. Its slope's distance bounds the error of the increment at every grid
 * point, in units of σb there.
 */
public interface CostFunction extends Quadratic {
    /** A control vector as the state's increment and the error terms' variables. */
    record Iterate(double[] increment, double[] errorVariables) {}

    Iterate iterate(double[] control);

    /** Jb and Jo, from the products that {@link #along} tracks. */
    CostTerms cost(double[] control, List<double[]> tracked);

    /** What is minimized: J, except in the dual form. */
    default double objective(double[] control) {
        return cost(control, along(control).tracked()).total();
    }

    /** The Hessian in the control variable, with no preconditioning. */
    LinearOperator hessian();

    default Conditioning conditioning() {
        return Conditioning.of(hessian());
    }

    default double conditionNumber() {
        return conditioning().number();
    }

    /** Sentences for the summary. */
    default List<String> notes() {
        return List.of();
    }

    /** Why its minimum may be further than this from the analysis that was meant. */
    default Optional<String> doubt(List<double[]> tracked, double tolerance) {
        return Optional.empty();
    }

    /** The gain, if it is not the BLUE's. */
    default Optional<Gain> gain() {
        return Optional.empty();
    }
}
