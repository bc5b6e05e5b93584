package org.analab.analysis;

import org.analab.core.Text;

/** The cost J = Jb + Jo, each with its factor ½. Jo includes the observations' error terms. */
public final class Cost {
    private final double background;
    private final double observation;

    Cost(double background, double observation) {
        this.background = background;
        this.observation = observation;
    }

    public double getTotal() {
        return background + observation;
    }

    public double getBackground() {
        return background;
    }

    public double getObservation() {
        return observation;
    }

    @Override
    public String toString() {
        return "J " + Text.number(getTotal(), 5) + " = Jb " + Text.number(background, 5) + " + Jo "
                + Text.number(observation, 5);
    }
}
