package org.analab.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the times of one series have in common, such as B's tables, so that it is made and held once. They all have the
 * same terrain and covariates, which a key therefore need not name.
 */
public final class Shared {
    /** Where each time has a B of its own, the old ones must go. */
    private static final int MOST = 16;

    private static final ThreadLocal<Shared> IN_FORCE = new ThreadLocal<>();

    private final Map<List<?>, Lazy<?>> values = new LinkedHashMap<>(MOST, 1, true);
    private final Object userCode = new Object();

    /** Runs work on this thread that shares what it makes with the other work run here. */
    public <T> T among(Supplier<T> work) {
        return with(this, work);
    }

    /**
     * Runs a user's function. It shares nothing, since it may analyze any experiment. Where times run side by side it
     * runs alone, since it may keep what it works out in the script's variables.
     */
    static <T> T apart(Supplier<T> work) {
        Shared shared = IN_FORCE.get();
        if (shared == null) {
            return work.get();
        }
        synchronized (shared.userCode) {
            return with(null, work);
        }
    }

    private static <T> T with(@Nullable Shared shared, Supplier<T> work) {
        Shared outer = IN_FORCE.get();
        IN_FORCE.set(shared);
        try {
            return work.get();
        } finally {
            IN_FORCE.set(outer);
        }
    }

    /** A value that is computed on first use. Within a series, equal keys give the same one. */
    @SuppressWarnings("unchecked") // A key starts with the class that asks.
    public static <T> Lazy<T> lazy(List<?> key, Supplier<T> computation) {
        Shared shared = IN_FORCE.get();
        return shared == null ? new Lazy<>(computation) : (Lazy<T>) shared.find(key, computation);
    }

    /** Whether this work is one of many times, which repay a table that one alone would not. */
    public static boolean isInForce() {
        return IN_FORCE.get() != null;
    }

    private synchronized Lazy<?> find(List<?> key, Supplier<?> computation) {
        Lazy<?> value = values.computeIfAbsent(key, unknown -> new Lazy<>(computation));
        if (values.size() > MOST) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
