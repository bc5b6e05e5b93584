package org.analab.analysis;

import org.analab.scheme.CostTerms;

/** The cost J = Jb + Jo, each with its factor ½. Jo includes the observations' error terms. */
public final class Cost {
    private final CostTerms terms;

    Cost(CostTerms terms) {
        this.terms = terms;
    }

    public double getTotal() {
        return terms.total();
    }

    public double getBackground() {
        return terms.background();
    }

    public double getObservation() {
        return terms.observation();
    }

    @Override
    public String toString() {
        return terms.toString();
    }
}
