package org.analab.scheme.variational;

import java.util.List;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;
import org.analab.scheme.CostTerms;

/** J = ½ xᵀM x + ½ (H T x − d)ᵀR⁻¹(H T x − d), where T takes the control x to the augmented increment. */
abstract class PrimalForm implements CostFunction {
    final Problem problem;
    final LinearOperator h;
    private final double[] precisions;
    private final int stateControls;

    /** The first {@code stateControls} entries of the control are the state's, and the rest the error terms'. */
    PrimalForm(Problem problem, int stateControls) {
        this.problem = problem;
        this.h = problem.augmentedH();
        this.precisions = problem.precisions();
        this.stateControls = stateControls;
    }

    /** T x. */
    abstract double[] increment(double[] control);

    /** Hᵀ R⁻¹ v. */
    final double[] forcing(double[] misfit) {
        return h.adjoint(Vectors.product(precisions, misfit));
    }

    /** Hᵀ R⁻¹ (−d): the observations' pull at the background. */
    final double[] forcingAtZero() {
        return forcing(Vectors.scaled(-1, problem.departures()));
    }

    /** Hᵀ S⁻¹ H v, from which Woodbury's identity gives the inverse Hessian with no matrix of the state's size. */
    final double[] woodbury(double[] increment) {
        return h.adjoint(problem.factor().solve(h.apply(increment)));
    }

    /** The step along p, given M p and H T p. */
    final Step step(double[] direction, double[] weighted, double[] observed, double[] residualChange) {
        double curvature =
                Vectors.dot(direction, weighted) + Vectors.dot(observed, Vectors.product(precisions, observed));
        return new Step(residualChange, curvature, List.of(weighted, observed));
    }

    @Override
    public final CostTerms cost(double[] control, List<double[]> tracked) {
        double[] d = problem.departures();
        double[] misfit = tracked.isEmpty() ? d : Vectors.sum(tracked.get(1), -1, d);
        double observation = Vectors.dot(misfit, Vectors.product(precisions, misfit));
        if (tracked.isEmpty()) {
            return new CostTerms(0, observation / 2);
        }
        double[] weighted = tracked.get(0);
        for (int i = stateControls; i < control.length; i++) {
            observation += control[i] * weighted[i];
        }
        return new CostTerms(Vectors.dot(control, weighted, stateControls) / 2, observation / 2);
    }

    @Override
    public final Iterate iterate(double[] control) {
        double[] augmented = increment(control);
        int size = problem.b().rows();
        return new Iterate(Vectors.slice(augmented, 0, size), Vectors.slice(augmented, size, augmented.length - size));
    }

    @Override
    public LinearOperator hessian() {
        return LinearOperator.symmetric(residualAtZero().length, p -> along(p).residualChange());
    }
}
