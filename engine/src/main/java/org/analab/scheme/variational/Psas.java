package org.analab.scheme.variational;

import java.util.List;
import java.util.Objects;
import org.analab.analysis.preconditioner.Preconditioner;
import org.analab.core.AnalabException;
import org.analab.linear.LinearOperator;
import org.analab.linear.Minimizer;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;
import org.jspecify.annotations.Nullable;

/** The physical-space statistical analysis system: 3D-Var in the dual form, with one unknown for each observation. */
public final class Psas extends IterativeScheme {
    private final @Nullable Preconditioner declared;

    public Psas(MinimizerOptions minimization, @Nullable Preconditioner declared) {
        super(minimization);
        this.declared = declared;
        Minimizer minimizer = minimization.minimizer();
        if (declared != null
                && !declared.equals(Preconditioner.NONE)
                && minimizer != null
                && !minimizer.takesPreconditioner()) {
            throw new AnalabException(
                    minimizer + " takes no preconditioner: "
                            + (minimizer.fixedStep().isPresent()
                                    ? "a fixed step follows the plain gradient."
                                    : "it solves the system directly."),
                    "Remove preconditioner:, or use conjugateGradient, lbfgs or steepestDescent with no step.");
        }
    }

    @Override
    public String getName() {
        return "psas";
    }

    @Override
    List<String> ownOptions() {
        return declared == null ? List.of() : List.of("preconditioner: " + declared);
    }

    @Override
    public CostFunction form(Problem problem) {
        if (!minimizer().takesPreconditioner()) {
            return new DualForm(problem, LinearOperator.identity(problem.departures().length), null, List.of());
        }
        Preconditioner chosen = Objects.requireNonNullElseGet(declared, Preconditioner::fastest);
        List<String> notes = declared == null ? List.of("Preconditioned by " + chosen + ".") : List.of();
        return new DualForm(problem, chosen.inverse(problem.onGrid()), null, notes);
    }
}
