package org.analab.scheme.variational;

import java.util.List;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;

/** Variational analysis with no inversion of B (Huang 1998). */
public final class Van extends IterativeScheme {
    private final boolean preconditioned;

    public Van(MinimizerOptions minimization, boolean preconditioned) {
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
    public CostFunction form(Problem problem) {
        return new VanForm(problem, preconditioned && minimizer().takesPreconditioner(), null);
    }
}
