package org.analab.core;

/** A fault in a script or its data. The message gives the cause and the fix, and is shown with no stack trace. */
public final class AnalabException extends RuntimeException {
    /** Both parts are whole sentences: what is wrong, and what to do about it. */
    public AnalabException(String cause, String fix) {
        super((cause + " " + fix).strip());
    }

    /** As above, keeping the underlying failure for {@code --debug}. */
    public AnalabException(String cause, String fix, Throwable underlying) {
        super((cause + " " + fix).strip(), underlying);
    }
}
