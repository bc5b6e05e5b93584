package org.analab.analysis;

import org.analab.core.Text;
import org.analab.problem.FullProblem;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.Solution;
import org.analab.scheme.direct.Blue;
import org.analab.scheme.variational.Psas;

/** Takes {@code blue} while a factorization is quicker than iterating, and {@code psas} beyond. */
final class FastestMethod extends AnalysisMethod {
    private static final int MOST_DIRECT = 400;

    @Override
    public String getName() {
        return "analyze()";
    }

    @Override
    public AnalysisMethod chosenFor(FullProblem full) {
        boolean few =
                full.observations().size() <= MOST_DIRECT && full.operator().isLinear();
        return few || full.problem().hasExactObservation() ? new Blue() : new Psas(Minimization.DEFAULT, null);
    }

    @Override
    public Solution solve(FullProblem full) {
        AnalysisMethod chosen = chosenFor(full);
        String observations = Text.count(full.observations().size(), "observation");
        String reason;
        if (chosen instanceof Blue) {
            reason = full.problem().hasExactObservation()
                    ? "an observation with sigma 0 needs a direct solve"
                    : "with " + observations + " a direct solve is fastest";
        } else {
            reason = full.operator().isLinear()
                    ? "with " + observations + " iterating is faster than a direct solve"
                    : "a nonlinear operator needs outer loops";
        }
        return chosen.solve(full).noting("Chose " + chosen + ", because " + reason + ".");
    }
}
