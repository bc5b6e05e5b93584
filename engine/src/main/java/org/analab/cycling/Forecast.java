package org.analab.cycling;

import java.util.HashMap;
import java.util.Map;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Background;
import org.analab.analysis.Experiment;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.State;
import org.analab.linear.Vectors;
import org.analab.model.UserModel;
import org.jspecify.annotations.Nullable;

/** Makes whatever a user's forecast returns the next background. */
final class Forecast {
    private static final String FORMS =
            "Return a field, a result, a value for each grid point, or a map of those by variable.";

    private Forecast() {}

    static Experiment asBackground(Experiment experiment, Analysis previous, @Nullable Object forecast) {
        State state = AnalysisDetails.of(previous).setup().state();
        Experiment next = experiment.withGrid(state.grid());
        for (String name : experiment.backgrounds().keySet()) {
            next = next.withBackground(name, null, "");
        }
        Map<?, ?> parts = byVariable(state, forecast);
        for (String name : state.names()) {
            Field field = AnalysisDetails.of(previous)
                    .restored(field(previous.getAt(name).getField(), parts.get(name)), name);
            next = next.withBackground(name, Background.of(field), state.units().get(state.variable(name)));
        }
        return next;
    }

    private static Map<?, ?> byVariable(State state, @Nullable Object forecast) {
        Map<String, @Nullable Object> parts = new HashMap<>();
        if (forecast instanceof Map<?, ?> given) {
            given.forEach((name, part) -> parts.put(state.names().get(state.variable(String.valueOf(name))), part));
        } else if (forecast instanceof Analysis || state.names().size() == 1) {
            state.names().forEach(name -> parts.put(name, forecast));
        } else {
            throw new AnalabException(
                    "The state has the variables " + Text.list(state.names()) + ".",
                    "Return a result, or a map with each of them.");
        }
        return parts;
    }

    private static Field field(Field before, @Nullable Object given) {
        if (given instanceof Analysis result) {
            return result.getVariables().size() == 1
                            && !AnalysisDetails.of(result)
                                    .setup()
                                    .state()
                                    .names()
                                    .contains(before.getName())
                    ? result.getField()
                    : result.getAt(before.getName()).getField();
        }
        Field field = given instanceof Field own ? own : before.holding(numbers(before, given));
        boolean samePoints = field.getGrid().hasPointsOf(before.getGrid());
        for (int point = 0; samePoints && point < before.getGrid().size(); point++) {
            if (!Double.isFinite(field.getAt(point)) && !Double.isNaN(before.getAt(point))) {
                throw new AnalabException(
                        "It gave " + Text.quote(before.getName()) + " the value " + field.getAt(point) + ".",
                        "The model may be unstable: try a shorter step.");
            }
        }
        return field;
    }

    private static double[] numbers(Field before, @Nullable Object given) {
        if (given instanceof Number value) {
            return Vectors.filled(before.getGrid().size(), value.doubleValue());
        }
        return UserModel.numbersIn(given)
                .orElseThrow(() -> new AnalabException(
                        "It gave "
                                + (given == null ? "nothing" : Spelling.kind(given.getClass())) + " for "
                                + Text.quote(before.getName()) + ".",
                        FORMS));
    }
}
