package org.analab.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.analab.grid.Field;

/**
 * How each kind of result is plotted. An adapter only restates its result as something simpler: a {@link Scene}, a
 * table in a {@link Chart#preset}, or a list or titled map of such things. To plot a new kind, add a line here.
 */
final class Adapters {
    private record Adapter<T>(Class<T> kind, BiFunction<T, Options, Object> restate) {
        Object apply(Object subject, Options options) {
            return restate.apply(kind.cast(subject), options);
        }
    }

    private static final List<Adapter<?>> ALL =
            List.of(new Adapter<>(Field.class, (field, options) -> Scene.of(field)));

    private Adapters() {}

    private static Optional<Adapter<?>> find(Object subject) {
        return ALL.stream().filter(adapter -> adapter.kind.isInstance(subject)).findFirst();
    }

    static boolean knows(Object subject) {
        return find(subject).isPresent();
    }

    static Optional<Object> simplify(Object subject, Options options) {
        return find(subject).map(adapter -> adapter.apply(subject, options));
    }
}
