package org.analab.dsl.word;

import org.jspecify.annotations.Nullable;

/** One {@code name: value} that a word takes. */
public record Option(
        String name,
        Type type,
        boolean isRequired,
        @Nullable Object byDefault,
        String help) {

    /** An option that may be left out. Its help says what happens then. */
    public static Option of(String name, Type type, String help) {
        return new Option(name, type, false, null, help);
    }

    public static Option of(String name, Type type, Object byDefault, String help) {
        Object converted = type.convert(byDefault)
                .orElseThrow(() -> new IllegalArgumentException("The default of " + name + " is not " + type));
        return new Option(name, type, false, converted, help);
    }

    public static Option required(String name, Type type, String help) {
        return new Option(name, type, true, null, help);
    }
}
