package org.analab.plot.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.analab.core.AnalabException;
import org.analab.grid.Field;
import org.analab.plot.axis.Measure;
import org.analab.plot.axis.Ticks;
import org.analab.plot.drawing.Span;
import org.analab.plot.option.Options;

/** What a panel asks of its colour scale. Panels whose requests are alike share one.
 *
 * @param wording the label of the bar as the user gave it; empty for the name and the units
 */
public record ColourRequest(String name, Kind kind, Span values, String wording) {
    private static final int BANDS = 18;
    private static final int MOST_LEVELS = 100;
    private static final Pattern RAIN =
            Pattern.compile("(?i)tp|pr|rr\\w*|prate|.*(rain(?<!terrain|strain|grain)|precip|pr?cp).*");

    /**
     * All that must agree for a scale to be shared.
     *
     * @param measure the units, or the name if there are none
     * @param levels none to choose them, one for a count, or the levels themselves
     */
    public record Kind(
            String measure, String units, Field.Role role, String palette, List<Double> levels, Span range) {}

    public static ColourRequest of(String name, String units, Field.Role role, Span values, Options options) {
        double[] levels = options.numbers("levels");
        boolean valid = levels.length == 1
                ? levels[0] >= 2 && levels[0] <= MOST_LEVELS && levels[0] % 1 == 0
                : levels.length <= MOST_LEVELS;
        for (int i = 1; i < levels.length; i++) {
            valid &= levels[i] > levels[i - 1];
        }
        if (!valid) {
            throw Options.wrong("levels", options.get("levels").orElseThrow());
        }
        Span range = options.span("range").orElse(Span.EMPTY);
        if (levels.length > 1 && !range.isEmpty()) {
            throw new AnalabException("range: and a list of levels: both set the colour scale.", "Remove one of them.");
        }
        boolean rain = role == Field.Role.VALUE && looksLikeRain(name, units, values);
        boolean probability = role == Field.Role.VALUE && looksLikeProbability(name, units, values);
        String palette =
                options.text("palette").orElse(probability ? "ocean" : rain ? "rain" : Palette.suiting(role, units));
        if (probability && range.isEmpty() && levels.length <= 1) {
            range = new Span(0, 1);
        }
        List<Double> asked = Arrays.stream(levels).boxed().toList();
        return new ColourRequest(
                name, new Kind(units.isEmpty() ? name : units, units, role, palette, asked, range), values, "");
    }

    private static boolean looksLikeProbability(String name, String units, Span values) {
        return name.matches("(?i).*probability.*")
                && units.matches("1?")
                && values.low() > -1e-9
                && values.high() < 1 + 1e-9;
    }

    /** By a usual name, or by millimetres that start at zero. */
    private static boolean looksLikeRain(String name, String units, Span values) {
        boolean amount = units.isEmpty() || units.matches("(?i)(m|mm|cm|kg|in).*");
        return amount
                && (RAIN.matcher(name).matches()
                        || (units.matches("mm([/ ].*)?") && values.low() <= 0 && values.low() > -values.high() / 4));
    }

    public boolean isRain() {
        return kind.palette.equals("rain");
    }

    /** Rain and probabilities change so sharply that their isolines would only crowd together. */
    public boolean suitsIsolines() {
        return !isRain() && !name.equals("probability");
    }

    /** This request for a wider span of values. */
    public ColourRequest covering(Span more) {
        return new ColourRequest(name, kind, values.union(more), wording);
    }

    /** For a bar that stands beside this panel alone. */
    public String label() {
        return wording.isEmpty() ? Measure.label(name, kind.units) : wording;
    }

    public ColourRequest labelled(String label) {
        return new ColourRequest(name, kind, values, label);
    }

    /** This request, to be shared only within a family. */
    public ColourRequest within(String family) {
        return new ColourRequest(
                name,
                new Kind(kind.measure + family, kind.units, kind.role, kind.palette, kind.levels, kind.range),
                values,
                wording);
    }

    /** One scale for each kind of request. */
    public static Map<Kind, ColourScale> scales(List<ColourRequest> all) {
        Map<Kind, List<ColourRequest>> requests = new HashMap<>();
        for (ColourRequest shading : all) {
            requests.computeIfAbsent(shading.kind, kind -> new ArrayList<>()).add(shading);
        }
        Map<Kind, ColourScale> scales = new HashMap<>();
        requests.forEach((kind, alike) -> scales.put(kind, shared(alike)));
        return scales;
    }

    private static ColourScale shared(List<ColourRequest> alike) {
        Kind kind = alike.get(0).kind;
        Span values = alike.stream().map(ColourRequest::values).reduce(Span.EMPTY, Span::union);
        List<String> names = alike.stream().map(ColourRequest::name).distinct().toList();
        String label = alike.stream()
                .map(ColourRequest::wording)
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElse(Measure.label(names.size() > 3 ? "" : String.join(", ", names), kind.units));
        if (alike.get(0).isRain()) {
            // An analysis may dip below zero, which is as dry as zero.
            values = new Span(0, Math.max(0, values.high()));
        }
        return new ColourScale(
                label,
                levels(kind, values),
                values,
                Palette.named(kind.palette),
                kind.role == Field.Role.DIFFERENCE,
                !kind.range.isEmpty() && !alike.get(0).isRain());
    }

    private static double[] levels(Kind kind, Span values) {
        if (kind.levels.size() > 1) {
            return kind.levels.stream().mapToDouble(Double::doubleValue).toArray();
        }
        double bands = kind.levels.isEmpty() ? BANDS : kind.levels.get(0) * 1.4;
        if (kind.palette.equals("rain") && kind.levels.isEmpty() && (kind.range.isEmpty() || kind.range.low() == 0)) {
            return rainLevels(kind, values);
        }
        if (!kind.range.isEmpty()) {
            return between(kind.range, bands);
        }
        boolean aboutZero = kind.role == Field.Role.DIFFERENCE && !values.isEmpty();
        Span span = aboutZero ? new Span(-values.reach(), values.reach()) : values;
        if (span.isEmpty() || span.isPoint()) {
            return new double[] {span.padded(0).low(), span.padded(0).high()};
        }
        double step = Ticks.roundStep(span.length() / (aboutZero ? 1.25 * bands : bands));
        return Ticks.multiples(
                new Span(step * Math.floor(span.low() / step + 1e-9), step * Math.ceil(span.high() / step - 1e-9)),
                step);
    }

    /** In steps of 1, 2 and 5 from a trace: 0.1 mm, or else a thousandth of the most. Less than that is white. */
    private static double[] rainLevels(Kind kind, Span values) {
        double most = kind.range.isEmpty() ? values.high() : kind.range.high();
        boolean millimetres = kind.units.matches("mm(/h|/day| h-1| day-1)?|kg.m(-2|2|\\^-2|\\*\\*-2)");
        double trace = millimetres && most > 0.5 ? 0.1 : most > 0 ? Ticks.roundStep(most / 1000) : 0.1;
        double[] levels = Ticks.geometric(trace, Math.max(most, (kind.range.isEmpty() ? 50 : 2) * trace));
        levels[levels.length - 1] = kind.range.isEmpty() ? levels[levels.length - 1] : most;
        return levels;
    }

    /** The ends as they are given, and round levels between them. */
    private static double[] between(Span range, double bands) {
        double step = Ticks.roundStep(range.length() / bands);
        double[] inner = Ticks.multiples(new Span(range.low() + step / 4, range.high() - step / 4), step);
        double[] levels = new double[inner.length + 2];
        System.arraycopy(inner, 0, levels, 1, inner.length);
        levels[0] = range.low();
        levels[inner.length + 1] = range.high();
        return levels;
    }
}
