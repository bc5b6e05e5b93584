package org.analab.io.gridded;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.io.dataset.FileTime;
import org.analab.io.time.Times;
import org.jspecify.annotations.Nullable;

/** Which of a file's fields a script wants. What it leaves open, the file must settle. */
public final class FieldChoice {
    /** The options, each with a line of help. */
    @Internal
    public static final List<Map.Entry<String, String>> HELP = List.of(
            Map.entry("variable", "the variable's name in the file, if there are several"),
            Map.entry("time", "the time at which it is valid, such as '2018-11-20T12:00Z'"),
            Map.entry("timeZone", "the zone of time: and run:, such as 'Europe/Oslo'; UTC by default"),
            Map.entry("period", "how long the accumulation, mean or extreme lasts, such as 6.hours"),
            Map.entry("level", "one level, such as 850.hPa, or a list of them; all by default"),
            Map.entry("member", "the number of the ensemble member, or 'all'"),
            Map.entry("run", "the start of the forecast, if several reach the same time"),
            Map.entry("units", "the units of the variable, in place of those in the file"));

    /** Model calendars have days at the end of February that ours lacks. */
    private static final Pattern LATE_FEBRUARY = Pattern.compile("(\\d{4}-?02-?)(29|30)(.*)");

    public static final FieldChoice ANY = of(Map.of());

    final @Nullable String variable;
    final @Nullable FileTime time;
    final @Nullable FileTime run;
    final @Nullable Quantity period;
    final @Nullable Integer member;
    final boolean allMembers;
    final @Nullable String units;
    final List<Quantity> levels;

    private FieldChoice(Map<String, ?> options) {
        variable = text(options.get("variable"));
        units = text(options.get("units"));
        ZoneId zone = zone(options.get("timeZone"));
        time = time(options.get("time"), zone);
        run = time(options.get("run"), zone);
        if (options.get("timeZone") != null && time == null && run == null) {
            throw new AnalabException(
                    "timeZone: is the zone of time: or run:, and neither is given.",
                    "Remove timeZone:. The times in a grid file say their own zone.");
        }
        period = period(options.get("period"));
        allMembers = "all".equals(text(options.get("member")));
        member = allMembers ? null : member(options.get("member"));
        Object level = options.get("level");
        levels = level instanceof Collection<?> several
                ? several.stream().map(FieldChoice::level).toList()
                : level == null ? List.of() : List.of(level(level));
    }

    /** Takes the options of {@link #HELP} from a word's options, and leaves the others to the caller. */
    public static FieldChoice of(Map<String, ?> options) {
        return new FieldChoice(options);
    }

    /** Whether it asks for a whole ensemble. */
    @Internal
    public boolean isOfAllMembers() {
        return allMembers;
    }

    private static @Nullable String text(@Nullable Object given) {
        return given == null ? null : given.toString();
    }

    private static ZoneId zone(@Nullable Object given) {
        try {
            return given == null ? ZoneOffset.UTC : ZoneId.of(given.toString());
        } catch (DateTimeException e) {
            throw new AnalabException(
                    "timeZone: cannot be " + Text.quote(String.valueOf(given)) + ".",
                    "Give it like 'Europe/Oslo' or '+01:00'.",
                    e);
        }
    }

    private static @Nullable FileTime time(@Nullable Object given, ZoneId zone) {
        if (given == null) {
            return null;
        }
        Matcher late = LATE_FEBRUARY.matcher(given.toString());
        if (late.matches() && given instanceof CharSequence) {
            FileTime early = FileTime.of(Times.parse(late.group(1) + "28" + late.group(3), zone));
            if (early.day() == 28) {
                return new FileTime(early.year(), 2, Integer.parseInt(late.group(2)), early.millisecond());
            }
        }
        return FileTime.of(Times.parse(given, zone));
    }

    private static @Nullable Quantity period(@Nullable Object given) {
        if (given instanceof Quantity length && length.kind() == Quantity.Kind.DURATION && length.value() > 0) {
            return Quantity.seconds(Math.rint(length.value()));
        } else if (given != null) {
            throw new AnalabException(
                    "period: cannot be " + Text.quote(given.toString()) + ".",
                    "Give a duration, like period: 6.hours.");
        }
        return null;
    }

    private static @Nullable Integer member(@Nullable Object given) {
        if (given instanceof Number number && number.doubleValue() == number.intValue()) {
            return number.intValue();
        } else if (given != null) {
            throw new AnalabException(
                    "member: cannot be " + Text.quote(given.toString()) + ".",
                    "Give a whole number, like member: 0, or member: 'all'.");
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
