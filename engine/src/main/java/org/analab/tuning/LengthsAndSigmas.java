package org.analab.tuning;

import java.util.LinkedHashMap;
import java.util.Map;
import org.analab.analysis.Experiment;
import org.analab.core.Quantity;

/** The lengths and sigmas of an experiment as it declares them, under the names that a sweep knows them by. */
public final class LengthsAndSigmas {
    private LengthsAndSigmas() {}

    /** Those of B come first, and then those of each set in turn. */
    public static Map<String, Quantity> of(Experiment experiment) {
        Map<String, Quantity> declared = new LinkedHashMap<>();
        for (Setting setting : new Settings(experiment).all()) {
            Quantity value = setting.value();
            boolean fromColumn = setting.part() instanceof Setting.OfSet own
                    && experiment.observationSets().get(own.set()).sigmaColumn().isPresent();
            if (value != null && value.value() > 0 && (setting.isLength() || setting.isSigma()) && !fromColumn) {
                declared.put(setting.name(), value);
            }
        }
        return declared;
    }

    /** With new values for some of them. */
    public static Experiment set(Experiment experiment, Map<String, Quantity> values) {
        Experiment changed = experiment;
        for (Setting setting : new Settings(experiment).all()) {
            Quantity value = values.get(setting.name());
            changed = value == null ? changed : setting.applied(changed, value);
        }
        return changed;
    }
}
