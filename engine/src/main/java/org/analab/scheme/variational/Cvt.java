package org.analab.scheme.variational;

import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;

/** 3D-Var with the control variable transform. */
public final class Cvt extends IterativeScheme {
    public Cvt(MinimizerOptions minimization) {
        super(minimization);
    }

    @Override
    public String getName() {
        return "cvt";
    }

    @Override
    public CostFunction form(Problem problem) {
        return new CvtForm(problem);
    }
}
