package org.analab.tuning;

import java.util.Arrays;
import org.analab.analysis.Analysis;
import org.analab.analysis.Setup;
import org.analab.linear.Vectors;

/** O−B and O−A of the observations that an analysis used. */
record Departures(double[] background, double[] analysis) {
    static Departures of(Analysis result) {
        Setup setup = result.setup();
        return new Departures(
                setup.problem().departures(), Vectors.sum(setup.observations().values(), -1, result.fitted()));
    }

    /** Of the whole state; zero where it is masked. */
    static double[] increment(Analysis result) {
        return result.setup().state().names().stream()
                .flatMapToDouble(
                        name -> Arrays.stream(result.getAt(name).getIncrement().getValues()))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }
}
