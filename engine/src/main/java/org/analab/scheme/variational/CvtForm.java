package org.analab.scheme.variational;

import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.problem.Problem;

/** The control variable transform: J = ½ χᵀχ + ½ (H U χ − d)ᵀR⁻¹(H U χ − d) with U Uᵀ = B, and δx = U χ. */
final class CvtForm extends PrimalForm {
    private final LinearOperator u;

    CvtForm(Problem problem) {
        this(problem, problem.b().root());
    }

    private CvtForm(Problem problem, LinearOperator root) {
        super(problem, root.columns());
        u = problem.augmentedRoot(root);
    }

    @Override
    double[] increment(double[] chi) {
        return u.apply(chi);
    }

    @Override
    public double[] residualAtZero() {
        return u.adjoint(forcingAtZero());
    }

    /** The Hessian is at least the identity, so the gradient's norm bounds the error of χ. */
    @Override
    public Slope slope(double[] gradient) {
        return new Slope(gradient, gradient, Vectors.norm(gradient));
    }

    @Override
    public Step along(double[] p) {
        double[] observed = h.apply(u.apply(p));
        return step(p, p, observed, Vectors.addTo(u.adjoint(forcing(observed)), 1, p));
    }

    @Override
    public double[] newtonStep(double[] gradient) {
        return Vectors.sum(gradient, -1, u.adjoint(woodbury(u.apply(gradient))));
    }
}
