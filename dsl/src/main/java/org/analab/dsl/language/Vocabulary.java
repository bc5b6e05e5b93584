package org.analab.dsl.language;

import java.util.Objects;
import org.analab.dsl.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * A few related words. Each is a static {@code Word} field, and public methods of the same name that take the options
 * first. One line in {@code AnalabScript} makes them methods of every script.
 */
public abstract class Vocabulary {
    private @Nullable Scope scope;

    final void join(Scope owner) {
        scope = owner;
    }

    protected final Session getSession() {
        return getScope().session();
    }

    protected final Scope getScope() {
        return Objects.requireNonNull(scope);
    }

    /** Another vocabulary of the same session. */
    protected final <V extends Vocabulary> V words(Class<V> type) {
        return getScope().words(type);
    }
}
