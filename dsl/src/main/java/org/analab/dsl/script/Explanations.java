package org.analab.dsl.script;

import org.analab.core.AnalabException;
import org.analab.dsl.language.Scope;
import org.analab.dsl.session.WrongCall;
import org.codehaus.groovy.runtime.InvokerInvocationException;

/** The cause and the fix of whatever a running script throws. */
final class Explanations {
    private Explanations() {}

    static Throwable unwrapped(Throwable thrown) {
        return thrown instanceof InvokerInvocationException && thrown.getCause() != null
                ? unwrapped(thrown.getCause())
                : thrown;
    }

    static String of(Throwable thrown, Scope scope) {
        return thrown instanceof AnalabException || thrown instanceof WrongCall || scope.hasVariable("")
                ? String.valueOf(thrown.getMessage())
                : thrown.toString();
    }
}
