package org.analab.io.gridded;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.io.time.Times;
import org.jspecify.annotations.Nullable;

/** Which of a file's fields a script wants. What it leaves open, the file must settle. */
public final class FieldChoice {
    /** The options, each with a line of help. */
    @Internal
    public static final List<Map.Entry<String, String>> HELP = List.of(
            Map.entry("variable", "the variable's name in the file, if there are several"),
            Map.entry("time", "the time at which it is valid, such as '2018-11-20T12:00Z'"),
            Map.entry("level", "one level, such as 850.hPa, or a list of them; all by default"),
            Map.entry("member", "the number of the ensemble member"),
            Map.entry("run", "the start of the forecast, if several reach the same time"),
            Map.entry("units", "the units of the variable, in place of those in the file"));

    public static final FieldChoice ANY = of(Map.of());

    final @Nullable String variable;
    final @Nullable Instant time;
    final @Nullable Instant run;
    final @Nullable Integer member;
    final @Nullable String units;
    final List<Quantity> levels;

    private FieldChoice(Map<String, ?> options) {
        variable = text(options.get("variable"));
        units = text(options.get("units"));
        time = time(options.get("time"));
        run = time(options.get("run"));
        member = member(options.get("member"));
        Object level = options.get("level");
        levels = level instanceof Collection<?> several
                ? several.stream().map(FieldChoice::level).toList()
                : level == null ? List.of() : List.of(level(level));
    }

    /** Takes the options of {@link #HELP} from a word's options, and leaves the others to the caller. */
    public static FieldChoice of(Map<String, ?> options) {
        return new FieldChoice(options);
    }

    private static @Nullable String text(@Nullable Object given) {
        return given == null ? null : given.toString();
    }

    private static @Nullable Instant time(@Nullable Object given) {
        return given == null ? null : Times.parse(given);
    }

    private static @Nullable Integer member(@Nullable Object given) {
        if (given instanceof Number number && number.doubleValue() == number.intValue()) {
            return number.intValue();
        } else if (given != null) {
            throw new AnalabException(
                    "member: cannot be " + Text.quote(given.toString()) + ".", "Give a whole number, like member: 0.");
        }
        return null;
    }

    private static Quantity level(Object given) {
        if (given instanceof Quantity quantity) {
            return quantity;
        } else if (given instanceof Number number) {
            return Quantity.bare(number.doubleValue());
        }
        throw new AnalabException(
                "level: cannot be " + Text.quote(String.valueOf(given)) + ".",
                "Give it like level: 850.hPa, 2.m or [850.hPa, 500.hPa].");
    }
}
