package org.analab.model;

import org.jspecify.annotations.Nullable;

/** Marks an error as that of a run which grew without bound, and not of a fault in the script. */
public final class BlowUp extends RuntimeException {
    public static boolean isCauseOf(@Nullable Throwable failure) {
        return failure != null && (failure instanceof BlowUp || isCauseOf(failure.getCause()));
    }
}
