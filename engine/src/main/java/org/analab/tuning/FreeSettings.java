package org.analab.tuning;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.analab.analysis.Experiment;
import org.analab.core.Quantity;
import org.analab.grid.Points;

/** The settings that are being fitted. Each unknown is the logarithm of a factor on the declared value, or for an angle a turn in radians. */
record FreeSettings(Experiment declared, List<Setting> free) {
    int size() {
        return free.size();
    }

    Quantity value(int unknown, double log) {
        Quantity declaredValue = Objects.requireNonNull(free.get(unknown).value());
        return isAngle(unknown)
                ? Quantity.bare(Points.shortest(declaredValue.value() + Math.toDegrees(log), 180))
                : declaredValue.multiply(Math.exp(log));
    }

    /** The standard error of a value, given that of its unknown. */
    Quantity error(int unknown, Quantity value, double error) {
        return isAngle(unknown) ? Quantity.bare(Math.toDegrees(error)) : value.multiply(error);
    }

    private boolean isAngle(int unknown) {
        return free.get(unknown).option().equals("angle");
    }

    Experiment at(double[] logs) {
        return with(k -> value(k, logs[k]));
    }

    /** To three digits, so that what is printed is what is declared. */
    Experiment roundedAt(double[] logs) {
        return with(k -> value(k, logs[k]).rounded(3));
    }

    private Experiment with(IntFunction<Quantity> values) {
        Experiment result = declared;
        for (int k = 0; k < size(); k++) {
            result = free.get(k).applied(result, values.apply(k));
        }
        return result;
    }

    /** Whether it is a horizontal length of B. */
    boolean isDistance(int unknown) {
        return List.of("length", "crossLength", "localization")
                .contains(free.get(unknown).option());
    }
}
