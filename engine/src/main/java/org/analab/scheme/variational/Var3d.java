package org.analab.scheme.variational;

import org.analab.linear.Minimizer;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;

/** 3D-Var in the standard form, which is so ill-conditioned that only Newton's method is sure to finish it. */
public final class Var3d extends IterativeScheme {
    public Var3d(MinimizerOptions minimization) {
        super(minimization);
    }

    @Override
    public String getName() {
        return "var3d";
    }

    @Override
    Minimizer defaultMinimizer() {
        return Minimizer.newton();
    }

    @Override
    public CostFunction form(Problem problem) {
        return new Var3dForm(problem);
    }
}
