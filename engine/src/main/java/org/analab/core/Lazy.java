package org.analab.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed on first use. A computation that fails or is cancelled is tried again the next time. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> computation;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    private synchronized T compute() {
        T known = value;
        if (known == null) {
            known = computation.get();
            value = known;
        }
        return known;
    }
}
