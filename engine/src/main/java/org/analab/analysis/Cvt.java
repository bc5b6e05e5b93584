package org.analab.analysis;

/** 3D-Var with the control variable transform. */
final class Cvt extends IterativeScheme {
    Cvt(Minimization minimization) {
        super(minimization);
    }

    @Override
    public String getName() {
        return "cvt";
    }

    @Override
    Form form(Problem problem) {
        return new CvtForm(problem);
    }
}
