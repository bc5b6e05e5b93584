package org.analab.dsl.word;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.core.Quantity;

/** The units that follow a number, as in {@code 200.km}. Groovy finds them through its extension module file. */
public final class UnitSuffixes {
    static final Map<String, Quantity> ALL = new LinkedHashMap<>();

    static {
        ALL.put("km", getKm(1));
        ALL.put("m", getM(1));
        ALL.put("hPa", gethPa(1));
        ALL.put("seconds", getSeconds(1));
        ALL.put("minutes", getMinutes(1));
        ALL.put("hours", getHours(1));
        ALL.put("days", getDays(1));
        ALL.put("second", getSecond(1));
        ALL.put("minute", getMinute(1));
        ALL.put("hour", getHour(1));
        ALL.put("day", getDay(1));
    }

    private UnitSuffixes() {}

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    public static Quantity getKm(Number n) {
        return Quantity.km(n.doubleValue());
    }

    public static Quantity getM(Number n) {
        return Quantity.metres(n.doubleValue());
    }

    public static Quantity gethPa(Number n) {
        return Quantity.hectopascals(n.doubleValue());
    }

    public static Quantity getSeconds(Number n) {
        return Quantity.seconds(n.doubleValue());
    }

    public static Quantity getMinutes(Number n) {
        return getSeconds(n).multiply(60);
    }

    public static Quantity getHours(Number n) {
        return getSeconds(n).multiply(3600);
    }

    public static Quantity getDays(Number n) {
        return getHours(n).multiply(24);
    }

    public static Quantity getSecond(Number n) {
        return getSeconds(n);
    }

    public static Quantity getMinute(Number n) {
        return getMinutes(n);
    }

    public static Quantity getHour(Number n) {
        return getHours(n);
    }

    public static Quantity getDay(Number n) {
        return getDays(n);
    }
}
