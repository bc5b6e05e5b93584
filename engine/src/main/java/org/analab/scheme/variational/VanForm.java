package org.analab.scheme.variational;

import java.util.List;
import java.util.Optional;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.problem.Conditioning;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Huang's form with no inverse of B: J = ½ zᵀB z + ½ (H B z − d)ᵀR⁻¹(H B z − d), and δx = B z. The gradient is B g
 * with g = z + HᵀR⁻¹(H B z − d), so g is the residual, and also the gradient preconditioned by B.
 */
final class VanForm extends PrimalForm {
    private final LinearOperator b;
    private final boolean preconditioned;
    private final @Nullable FilterGain filter;

    /** With a filter, that stands in for B. */
    VanForm(Problem problem, boolean preconditioned, @Nullable FilterGain filter) {
        super(problem, problem.b().rows());
        this.b = problem.augmented(filter == null ? problem.b() : filter.operator());
        this.preconditioned = preconditioned;
        this.filter = filter;
    }

    @Override
    double[] increment(double[] z) {
        return b.apply(z);
    }

    @Override
    public double[] residualAtZero() {
        return forcingAtZero();
    }

    @Override
    public Slope slope(double[] g) {
        double[] gradient = b.apply(g);
        double distance = Math.sqrt(Math.abs(Vectors.dot(g, gradient)));
        // With an indefinite filter gᵀG g can pass through zero far from the solution.
        boolean cut = filter != null && !filter.isCovariance();
        return new Slope(gradient, preconditioned ? g : gradient, cut ? Math.max(distance, Vectors.norm(g)) : distance);
    }

    @Override
    public Step along(double[] p) {
        double[] increment = b.apply(p);
        double[] observed = h.apply(increment);
        return step(p, increment, observed, Vectors.addTo(forcing(observed), 1, p));
    }

    @Override
    public double[] newtonStep(double[] g) {
        double[] seen = b.apply(g);
        return Vectors.sum(g, -1, filter == null ? woodbury(seen) : h.adjoint(filter.solve(h.apply(seen))));
    }

    @Override
    public LinearOperator hessian() {
        return LinearOperator.symmetric(b.rows(), p -> b.apply(along(p).residualChange()));
    }

    /** Preconditioned by B, it has the eigenvalues of the control variable transform. */
    @Override
    public Conditioning conditioning() {
        if (!preconditioned) {
            return Conditioning.of(hessian());
        }
        if (filter != null && filter.isRecursive()) {
            // It has no square root here. The dual form has the same eigenvalues, apart from ones.
            return new DualForm(problem, LinearOperator.diagonal(problem.precisions()), filter, List.of())
                    .conditioning();
        }
        return new CvtForm(filter == null ? problem : filter.problemWithItsCovariance()).conditioning();
    }

    @Override
    public List<String> notes() {
        return preconditioned ? List.of("Preconditioned by B.") : List.of();
    }

    @Override
    public Optional<Gain> gain() {
        return Optional.ofNullable(filter);
    }
}
