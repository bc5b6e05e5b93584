package org.analab.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.grid.State;

/** A model with unknown parameters. Until they are estimated, it runs with their first guesses. */
public final class UncertainModel implements ForecastModel {
    private final Map<String, Parameter> unknowns = new LinkedHashMap<>();
    private final Map<String, Double> guesses;
    private final Function<Map<String, Double>, ForecastModel> make;
    private final ForecastModel guessed;

    private UncertainModel(Map<String, Parameter> parameters, Function<Map<String, Double>, ForecastModel> make) {
        this.make = make;
        guesses = Parameter.values(parameters);
        guessed = make.apply(guesses);
        unknowns.putAll(parameters);
        unknowns.values().removeIf(parameter -> parameter.sigma() == 0);
    }

    /** The function makes the model from a value for each parameter. If all are known, that model is the result. */
    public static ForecastModel of(
            Map<String, Parameter> parameters, Function<Map<String, Double>, ForecastModel> make) {
        UncertainModel model = new UncertainModel(parameters, make);
        return model.unknowns.isEmpty() ? model.guessed : model;
    }

    @Override
    public Map<String, Parameter> unknowns() {
        return Collections.unmodifiableMap(unknowns);
    }

    @Override
    public ForecastModel with(Map<String, Double> values) {
        Map<String, Double> all = new LinkedHashMap<>(guesses);
        all.replaceAll(values::getOrDefault);
        return values.isEmpty() ? guessed : make.apply(Collections.unmodifiableMap(all));
    }

    @Override
    public boolean isBuiltIn() {
        return guessed.isBuiltIn();
    }

    @Override
    public Quantity step() {
        return guessed.step();
    }

    @Override
    public Dynamics on(State state) {
        return guessed.on(state);
    }

    @Override
    public Optional<Grid> grid() {
        return guessed.grid();
    }

    @Override
    public Optional<Field> start() {
        return guessed.start();
    }

    @Override
    public String toString() {
        String text = guessed.toString();
        for (Map.Entry<String, Parameter> each : unknowns.entrySet()) {
            String known = each.getKey() + ": " + Text.number(each.getValue().value()) + ",";
            String unknown = each.getKey() + ": " + each.getValue();
            text = text.contains(known) ? text.replace(known, unknown + ",") : text + ", with " + unknown;
        }
        return text;
    }
}
