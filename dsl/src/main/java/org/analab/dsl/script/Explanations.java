package org.analab.dsl.script;

import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.io.FileNotFoundException;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.analab.core.AnalabException;
import org.analab.core.Memory;
import org.analab.dsl.language.FieldListOperators;
import org.analab.dsl.language.Scope;
import org.analab.dsl.session.Place;
import org.analab.dsl.session.WrongCall;
import org.analab.grid.Field;
import org.codehaus.groovy.runtime.InvokerInvocationException;
import org.codehaus.groovy.runtime.metaclass.MethodSelectionException;
import org.codehaus.groovy.runtime.powerassert.PowerAssertionError;

/** The cause and the fix of whatever a running script throws. */
final class Explanations {
    private static final int WIDEST = 400;
    private static final int MOST_LINES = 40;

    private Explanations() {}

    /** What was thrown, without the wrappers that reflection adds. */
    static Throwable unwrapped(Throwable thrown) {
        boolean wrapper = thrown instanceof InvokerInvocationException
                || thrown instanceof UndeclaredThrowableException
                || thrown instanceof ExceptionInInitializerError;
        return wrapper && thrown.getCause() != null ? unwrapped(thrown.getCause()) : thrown;
    }

    /** The place is the line that was running. */
    static String of(Throwable thrown, Scope scope, Place place) {
        String message = thrown.getMessage() == null ? "" : thrown.getMessage();
        if (thrown instanceof WrongCall) {
            return message;
        }
        if (thrown instanceof AnalabException) {
            Throwable inner = thrown.getCause() == null ? thrown : unwrapped(thrown.getCause());
            boolean misspelt = inner instanceof MissingPropertyException || inner instanceof MissingMethodException;
            return Slips.in(place.text(), scope).orElse(misspelt ? of(inner, scope, place) : message);
        }
        if (thrown instanceof CancellationException || thrown instanceof InterruptedException) {
            return "Interrupted.";
        }
        if (thrown instanceof OutOfMemoryError) {
            return "Out of memory: Analab may use "
                    + Memory.size((double) Runtime.getRuntime().maxMemory())
                    + ". Make the problem smaller, or allow more, as in ANALAB_OPTS=-Xmx32g.";
        }
        if (thrown instanceof StackOverflowError) {
            return "Calls are nested too deeply. Look for a function that calls itself without end.";
        }
        if (thrown instanceof AssertionError) {
            return thrown instanceof PowerAssertionError
                    ? "An assertion failed.\n" + shortened(message).indent(4).stripTrailing()
                    : "An assertion failed: " + shortened(message);
        }
        return Slips.in(place.text(), scope).orElseGet(() -> inGroovy(thrown, shortened(message), scope, place));
    }

    private static String inGroovy(Throwable thrown, String message, Scope scope, Place place) {
        boolean unknownName = thrown instanceof MissingPropertyException || thrown instanceof MissingMethodException;
        Optional<String> habit = unknownName ? PythonHabits.inNames(place.text()) : Optional.empty();
        if (habit.isPresent()) {
            return habit.get();
        }
        if (thrown instanceof MissingPropertyException missing) {
            return new UnknownNames(scope, place).property(missing);
        }
        if (thrown instanceof MissingMethodException missing) {
            return new UnknownNames(scope, place).method(missing);
        }
        if (thrown instanceof MethodSelectionException) {
            String name = message.replaceAll("(?s).*which method (\\w+)\\(.*", "$1");
            return name + " needs something to work on. See help " + name + ".";
        }
        if (thrown instanceof NullPointerException && message.contains("null object")) {
            return message + ". The value before it is null: look for a missing comma, or a value never set.";
        }
        if (message.startsWith("Ambiguous method overloading") && message.contains("[null]")) {
            return String.valueOf(FieldListOperators.missingValue().getMessage());
        }
        if (thrown instanceof UnsupportedOperationException && message.isEmpty()) {
            return "This cannot be changed: results and tables stay as they were made. "
                    + "Change a copy, as in rows = table.collect { it + [value: 0] }.";
        }
        if (message.startsWith("Cannot compare")) {
            return message.contains(Field.class.getName())
                    ? "< and > compare numbers, and a field has many. Write field.map { it > 5 ? 1 : 0 }, or"
                            + " field.max > 5. For a mask, write mask field, where: { it > 5 }."
                    : "These two values cannot be compared. Compare numbers with numbers, and text with text.";
        }
        if (message.startsWith("Cannot use xor()")) {
            return "^ is no power in Groovy. Write **.";
        }
        if (thrown instanceof FileNotFoundException || thrown instanceof NoSuchFileException) {
            return "Cannot open " + message + ". Check the file's name and folder.";
        }
        if (thrown instanceof ClassCastException && message.contains("with class")) {
            return message.replaceAll("\\b(?:[a-z]+\\.)+(?=[A-Z])", "").replaceAll(" due to:.*", "") + ".";
        }
        String described = thrown.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
        StackTraceElement[] trace = thrown.getStackTrace();
        boolean ours = trace.length > 0 && trace[0].getClassName().startsWith("org.analab.");
        return ours
                        && !(thrown instanceof IndexOutOfBoundsException
                                && place.text().contains("["))
                ? described + "\nThis may be a fault in Analab itself: --debug shows where."
                : described;
    }

    /** An assertion prints every value in it, which may be a million numbers. */
    private static String shortened(String message) {
        return message.stripTrailing()
                .lines()
                .limit(MOST_LINES)
                .map(line -> line.length() > WIDEST ? line.substring(0, WIDEST) + "..." : line)
                .collect(Collectors.joining("\n"));
    }
}
