package org.analab.dsl.language;

import java.util.Locale;
import org.analab.core.Summarized;
import org.analab.dsl.word.Values;
import org.codehaus.groovy.runtime.FormatHelper;
import org.jspecify.annotations.Nullable;

/** Values as scripts print them. Groovy would spell a table out as a list of maps. */
public final class Display {
    private Display() {}

    public static String text(@Nullable Object value) {
        return FormatHelper.toString(inText(value));
    }

    /** What stands for a value inside a string. */
    public static @Nullable Object inText(@Nullable Object value) {
        return value instanceof Summarized ? value.toString() : value;
    }

    static Object[] formatArguments(@Nullable Object value) {
        return value == null || value instanceof Summarized
                ? new Object[] {value}
                : Values.items(value).map(items -> items.toArray()).orElse(new Object[] {value});
    }

    /** With a decimal point in any locale. */
    static String format(String format, Object[] values) {
        return String.format(Locale.ROOT, format, values);
    }
}
