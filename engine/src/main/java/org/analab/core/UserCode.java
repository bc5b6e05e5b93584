package org.analab.core;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Runs a user's function, so that its failure says which row or point it was given. */
public final class UserCode {
    private UserCode() {}

    /** {@code what} names the function, and {@code place} its argument. */
    public static <T> T run(String what, Supplier<String> place, Supplier<T> code) {
        try {
            return Shared.apart(code);
        } catch (CancellationException e) {
            throw e;
        } catch (AnalabException e) {
            throw new AnalabException(what + " failed at " + place.get() + ".", String.valueOf(e.getMessage()), e);
        } catch (Exception | AssertionError e) {
            if (e instanceof InterruptedException) {
                throw new CancellationException("Interrupted.");
            }
            String message = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
            String cause = Text.safe(message.lines().findFirst().orElse("")).replaceFirst("[.\\s]*$", ".");
            throw new AnalabException(
                    what + " failed at " + place.get() + ": " + cause,
                    "Correct it, so that it can handle these values.",
                    e);
        }
    }
}
