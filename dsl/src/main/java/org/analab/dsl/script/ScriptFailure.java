package org.analab.dsl.script;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.analab.core.Text;
import org.analab.dsl.language.Scope;
import org.analab.dsl.session.Place;
import org.analab.dsl.session.Source;
import org.analab.dsl.session.WrongCall;
import org.codehaus.groovy.runtime.powerassert.PowerAssertionError;

/** Whatever stopped a script. The message gives the script, the line, the cause and the fix. */
public final class ScriptFailure extends RuntimeException {
    private static final int CALLERS_SHOWN = 3;
    private static final int LONGEST_LINE = 200;

    private final String explanation;
    private final transient List<Place> places;
    private final int column;

    /** The places run from the innermost call outwards; the column counts from 1, and is 0 if unknown. */
    ScriptFailure(String explanation, List<Place> places, int column, Throwable cause) {
        super(cause);
        this.explanation = explanation.lines().map(Text::safe).collect(Collectors.joining("\n"));
        this.places = places.stream().distinct().toList();
        this.column = column;
    }

    public static ScriptFailure of(Throwable thrown, Scope scope) {
        if (thrown instanceof ScriptFailure failure) {
            return failure;
        }
        Throwable cause = Explanations.unwrapped(thrown);
        List<Place> places = List.of();
        // An error in a closure that the engine passed on belongs to the closure's line.
        for (Throwable link = cause; link != null; link = link.getCause()) {
            List<Place> deeper = scope.session().sources().places(link.getStackTrace());
            places = deeper.size() > places.size() ? deeper : places;
        }
        Place place = places.isEmpty() ? new Place(Source.typed("", ""), 1) : places.get(0);
        return new ScriptFailure(Explanations.of(cause, scope, place), places, 0, cause);
    }

    /** Whether the fault lies in the command line. */
    public boolean isWrongCall() {
        return getCause() instanceof WrongCall;
    }

    public boolean isInterrupt() {
        return getCause() instanceof CancellationException;
    }

    @Override
    public String getMessage() {
        if (places.isEmpty()) {
            return explanation;
        }
        String callers = places.stream()
                .skip(1)
                .limit(CALLERS_SHOWN)
                .map(place -> "\n  called from " + place)
                .collect(Collectors.joining());
        return places.get(0) + ": " + withExcerpt() + callers;
    }

    /** As {@link #getMessage}, but with no place if that can only be the one line just typed. */
    public String messageAfter(String typed) {
        boolean obvious = places.size() == 1 && places.get(0).text().strip().equals(typed.strip());
        return obvious ? (column > 0 ? withExcerpt() : explanation) : getMessage();
    }

    /** The stack trace, for {@code --debug}. */
    public String trace() {
        StringWriter trace = new StringWriter();
        (getCause() == null ? this : getCause()).printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    private String withExcerpt() {
        int firstLineEnd = (explanation + "\n").indexOf('\n');
        return explanation.substring(0, firstLineEnd) + excerpt() + explanation.substring(firstLineEnd);
    }

    private String excerpt() {
        String line = places.get(0).text().replace('\t', ' ');
        if (line.isBlank() || getCause() instanceof PowerAssertionError || line.length() > LONGEST_LINE) {
            return "";
        }
        int indent = line.length() - line.stripLeading().length();
        String caret = column > indent ? "\n    " + " ".repeat(column - 1 - indent) + "^" : "";
        return "\n    " + Text.safe(line.strip()) + caret;
    }
}
