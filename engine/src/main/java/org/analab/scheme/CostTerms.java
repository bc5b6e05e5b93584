package org.analab.scheme;

import org.analab.core.Text;

/** Jb and Jo, each with its factor ½. Jo includes the observations' error terms. */
public record CostTerms(double background, double observation) {
    public double total() {
        return background + observation;
    }

    @Override
    public String toString() {
        if (Double.isNaN(total())) {
            return "This scheme minimizes no cost.";
        }
        return "J " + Text.number(total(), 5) + " = Jb " + Text.number(background, 5) + " + Jo "
                + Text.number(observation, 5);
    }
}
