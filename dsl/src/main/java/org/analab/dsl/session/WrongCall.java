package org.analab.dsl.session;

/** A fault in the command line rather than in the script, which ends the program with status 2. */
public final class WrongCall extends RuntimeException {
    public WrongCall(String cause, String fix) {
        super((cause + " " + fix).strip());
    }
}
