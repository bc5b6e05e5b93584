package org.analab.analysis;

import org.analab.linear.Minimizer;

/** 3D-Var in the standard form, which is so ill-conditioned that only Newton's method is sure to finish it. */
final class Var3d extends IterativeScheme {
    Var3d(Minimization minimization) {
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
    Form form(Problem problem) {
        return new Var3dForm(problem);
    }
}
