package org.analab.analysis;

import java.util.List;

/** Variational analysis with no inversion of B (Huang 1998). */
final class Van extends IterativeScheme {
    private final boolean preconditioned;

    Van(Minimization minimization, boolean preconditioned) {
        super(minimization);
        this.preconditioned = preconditioned;
    }

    @Override
    public String getName() {
        return "van";
    }

    @Override
    List<String> ownOptions() {
        return preconditioned ? List.of() : List.of("preconditioner: none");
    }

    @Override
    Form form(Problem problem) {
        return new VanForm(problem, preconditioned && minimizer().takesPreconditioner(), null);
    }
}
