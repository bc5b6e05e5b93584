package org.analab.dsl.word;

import groovy.lang.Closure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;

/** The options of one call, checked and converted. Asking for one with no value and no default is the user's error. */
public final class Options {
    private final Word word;
    private final Map<String, Object> given = new LinkedHashMap<>();

    Options(Word word, Map<?, ?> values) {
        this.word = word;
        word.requireKnown(values.keySet());
        values.forEach((key, value) -> {
            String name = String.valueOf(key);
            given.put(name, declared(name).type().check(name + ": of " + word.name(), value));
        });
        word.options().stream().filter(Option::isRequired).forEach(option -> get(option.name()));
    }

    /** Whether the script gave it; a default does not count. */
    public boolean has(String name) {
        return given.containsKey(declared(name).name());
    }

    /** What the script gave, converted, in its order. */
    public Map<String, Object> given() {
        return new LinkedHashMap<>(given);
    }

    /** Refuses every option but these; {@code form} completes "x: does not go with", as in "a file". */
    public void allowOnly(String form, String... names) {
        List<String> allowed = List.of(names);
        refuse(
                form,
                given.keySet().stream().filter(name -> !allowed.contains(name)).toArray(String[]::new));
    }

    /** Refuses these options, which would otherwise be ignored. */
    public void refuse(String form, String... names) {
        for (String name : names) {
            if (has(name)) {
                throw new AnalabException(
                        "In " + word.name() + ", " + name + ": does not go with " + form + ".",
                        "Remove it, or see help " + word.name() + ".");
            }
        }
    }

    public Object get(String name) {
        return find(name, Object.class).orElseThrow(() -> {
            Option option = declared(name);
            return new AnalabException(
                    word.name() + " needs " + name + ":.", "Give " + option.type() + ". " + option.help());
        });
    }

    public <T> T get(String name, Class<T> type) {
        return type.cast(get(name));
    }

    /** The value given, or else the default, if there is one. */
    public <T> Optional<T> find(String name, Class<T> type) {
        return Optional.ofNullable(given.getOrDefault(name, declared(name).byDefault()))
                .map(type::cast);
    }

    public double number(String name) {
        return get(name, Number.class).doubleValue();
    }

    public int integer(String name) {
        return get(name, Integer.class);
    }

    public boolean flag(String name) {
        return get(name, Boolean.class);
    }

    public String text(String name) {
        return get(name, String.class);
    }

    public Quantity quantity(String name) {
        return get(name, Quantity.class);
    }

    public Closure<?> closure(String name) {
        return get(name, Closure.class);
    }

    /** A list or pair; a lone value gives a list of one. */
    public <T> List<T> list(String name, Class<T> item) {
        Object value = get(name);
        List<?> items = value instanceof List<?> list ? list : List.of(value);
        return items.stream().map(item::cast).toList();
    }

    public double[] numbers(String name) {
        return list(name, Number.class).stream()
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    private Option declared(String name) {
        return word.find(name)
                .orElseThrow(() -> new IllegalArgumentException(word.name() + " declares no option " + name));
    }
}
