package org.analab.core;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** As {@link Lazy}, but the value gives way when memory runs short, and is then computed again. */
public final class Recomputed<T> implements Supplier<T> {
    private final Supplier<T> computation;
    private SoftReference<@Nullable T> value = new SoftReference<>(null);

    public Recomputed(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public synchronized T get() {
        T known = value.get();
        if (known == null) {
            known = computation.get();
            value = new SoftReference<>(known);
        }
        return known;
    }
}
