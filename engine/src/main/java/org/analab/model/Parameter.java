package org.analab.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.analab.core.Text;

/** A number in a model's equations, with the standard deviation of its error. That is 0 if it is known. */
public record Parameter(double value, double sigma) {
    /** Of each parameter, by name. */
    public static Map<String, Double> values(Map<String, Parameter> parameters) {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach((name, parameter) -> values.put(name, parameter.value));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String toString() {
        return "unknown(" + Text.number(value) + ", sigma: " + Text.number(sigma) + ")";
    }
}
