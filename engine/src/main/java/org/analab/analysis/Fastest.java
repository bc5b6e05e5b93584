package org.analab.analysis;

import org.analab.core.Text;

/** Takes {@code blue} while a factorization is quicker than iterating, and {@code psas} beyond. */
final class Fastest extends Scheme {
    private static final int MOST_DIRECT = 400;

    @Override
    public String getName() {
        return "analyze()";
    }

    @Override
    Scheme chosenFor(Setup setup) {
        boolean few =
                setup.observations().size() <= MOST_DIRECT && setup.operator().isLinear();
        return few || setup.problem().hasExactObservation() ? blue() : psas(Minimization.DEFAULT, null);
    }

    @Override
    Solution solve(Setup setup) {
        Scheme chosen = chosenFor(setup);
        String observations = Text.count(setup.observations().size(), "observation");
        String reason;
        if (chosen instanceof Blue) {
            reason = setup.problem().hasExactObservation()
                    ? "an observation with sigma 0 needs a direct solve"
                    : "with " + observations + " a direct solve is fastest";
        } else {
            reason = setup.operator().isLinear()
                    ? "with " + observations + " iterating is faster than a direct solve"
                    : "a nonlinear operator needs outer loops";
        }
        return chosen.solve(setup).noting("Chose " + chosen + ", because " + reason + ".");
    }
}
