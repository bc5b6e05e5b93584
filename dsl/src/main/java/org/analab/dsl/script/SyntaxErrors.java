package org.analab.dsl.script;

import java.util.List;
import org.analab.dsl.session.Place;
import org.analab.dsl.session.Source;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.syntax.SyntaxException;

/** The compiler's complaints in a user's terms. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static ScriptFailure explain(CompilationFailedException failure, Source source) {
        SyntaxException first = failure instanceof MultipleCompilationErrorsException errors
                ? errors.getErrorCollector().getSyntaxError(0)
                : null;
        if (first == null) {
            return new ScriptFailure(String.valueOf(failure.getMessage()), List.of(new Place(source, 1)), 0, failure);
        }
        Place place = new Place(source, first.getLine());
        return new ScriptFailure(first.getOriginalMessage().strip(), List.of(place), first.getStartColumn(), failure);
    }
}
