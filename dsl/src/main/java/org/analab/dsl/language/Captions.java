package org.analab.dsl.language;

import groovy.lang.GString;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.core.Quantity;
import org.analab.core.Summarized;
import org.codehaus.groovy.runtime.GStringImpl;
import org.jspecify.annotations.Nullable;

/** In a picture, {@code "L = $length"} reads L = 200 km, and not as a script spells it. */
final class Captions {
    private Captions() {}

    /** Respells a text, a list of texts or the titles of a map. Anything else is left as it is. */
    static @Nullable Object spelt(@Nullable Object given) {
        if (given instanceof GString text) {
            Object[] values = Arrays.stream(text.getValues())
                    .map(value -> value instanceof Quantity quantity ? quantity.inWords() : value)
                    .toArray();
            return new GStringImpl(values, text.getStrings()).toString();
        }
        if (given instanceof List<?> texts
                && !(given instanceof Summarized)
                && texts.stream().allMatch(CharSequence.class::isInstance)) {
            return texts.isEmpty() ? given : texts.stream().map(Captions::spelt).toList();
        }
        if (given instanceof Map<?, ?> titled && titled.keySet().stream().anyMatch(GString.class::isInstance)) {
            Map<@Nullable Object, @Nullable Object> respelt = new LinkedHashMap<>();
            titled.forEach((title, thing) -> respelt.put(spelt(title), thing));
            return respelt;
        }
        return given;
    }
}
