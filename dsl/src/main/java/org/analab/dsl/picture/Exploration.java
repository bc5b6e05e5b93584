package org.analab.dsl.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.explanation.IncrementExplanation;
import org.analab.grid.Coordinates;
import org.analab.grid.Grid;
import org.analab.plot.Figure;
import org.analab.plot.MapPixels;
import org.analab.plot.axis.Measure;
import org.analab.plot.map.ShownStations;
import org.analab.plot.option.Chart;
import org.analab.plot.option.PlotOption;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.scheme.variational.Var4d;

/** What the window of {@code explore} shows, and what each of its controls does. It needs no display. */
final class Exploration {
    private static final int WIDTH = 820;
    /** In pixels: how near a click must be to a station. */
    private static final double REACH = 14;

    private final Analysis first;
    private final List<Scheme> schemes;
    private final Map<String, List<Double>> ranges = new HashMap<>();
    private Variation variation;
    private Setup accepted;
    private Variation.Result result;
    private String variable;
    private String shown = "analysis";
    private Figure figure;

    /** Its own scheme is offered before the others. */
    Exploration(Analysis first, List<Scheme> others) {
        if (!first.getScheme().method().usesErrors()) {
            throw new AnalabException(
                    "The sliders of explore move B and the sigmas, and "
                            + first.getScheme().getName() + " uses neither.",
                    "Explore an analysis by oi, or watch this scheme's own options: "
                            + "animate sweep(scheme: barnes(length: 200.km), length: [100.km, 200.km, 400.km]).");
        }
        boolean filter = first.getScheme().method() instanceof SequentialMethod;
        if (first.getScheme().method() instanceof Var4d
                || (filter
                        && (first.getExperiment().hasMembers()
                                || first.getExperiment().model().isPresent()))) {
            throw new AnalabException(
                    "The sliders of explore move B at one time, and "
                            + first.getScheme().getName() + " takes its errors from a model's run or from members.",
                    "Explore an analysis by oi, or vary this scheme's own options with sweep.");
        }
        this.first = first;
        schemes = Stream.concat(
                        Stream.of(first.getScheme()),
                        others.stream()
                                .filter(other -> !other.toString()
                                        .equals(first.getScheme().toString())))
                .toList();
        variable = first.getVariables().get(0);
        variation = Variation.of(first);
        accepted = variation.checked();
        result = variation.run(accepted);
        figure = draw(result.analysis(), variation);
    }

    /** The entries of each menu, by its name. */
    Map<String, List<String>> menus() {
        Map<String, List<String>> menus = new LinkedHashMap<>();
        menus.put("scheme", schemes.stream().map(Scheme::toString).toList());
        menus.put("show", PlotOption.SHOWN);
        menus.put("variable", first.getVariables());
        return menus;
    }

    List<String> sliders() {
        return variation.values().entrySet().stream()
                .map(each -> each.getKey() + ": " + each.getValue().inWords())
                .toList();
    }

    Figure figure() {
        return figure;
    }

    String score() {
        return result.score().isEmpty() ? "Too few observations for a score." : result.score();
    }

    Experiment declared() {
        return first.getExperiment();
    }

    Analysis analysis() {
        return result.analysis();
    }

    /** The lines that make what is on screen. */
    String script() {
        List<String> lines = new ArrayList<>(variation.script(!result.score().isEmpty()));
        lines.add("plot b, " + Variation.options(plotOptions()));
        return String.join("\n", lines);
    }

    void slide(Map<Integer, Integer> steps) {
        Variation moved = variation;
        for (Map.Entry<Integer, Integer> step : steps.entrySet()) {
            moved = moved.moving(step.getKey(), step.getValue());
        }
        vary(moved);
    }

    /** Whether one more analysis would go unnoticed. */
    boolean isQuick() {
        return result.analysis().getSeconds() < 0.05 && !variation.steps().isEmpty() && !shown.equals("error");
    }

    /** Does all the work of moving a slider, and keeps none of it. */
    void rehearse(int step) {
        Variation moved = variation.moving(0, step);
        try {
            Monitor.SILENT.watch(
                    () -> draw(moved.run(accepted).analysis(), moved).image());
        } catch (AnalabException refused) {
            // The user hears of it on moving the slider there.
        }
    }

    void choose(String menu, int entry) {
        switch (menu) {
            case "scheme" -> vary(variation.by(schemes.get(entry)));
            case "show" -> look(PlotOption.SHOWN.get(entry), variable);
            default -> look(shown, first.getVariables().get(entry));
        }
    }

    /** The controls as they stand, for the window to go back to after a refusal. */
    List<Integer> positions() {
        List<Integer> menus = List.of(
                schemes.indexOf(variation.scheme()),
                PlotOption.SHOWN.indexOf(shown),
                first.getVariables().indexOf(variable));
        return Stream.concat(menus.stream(), variation.steps().stream()).toList();
    }

    private void look(String what, String which) {
        List<String> before = List.of(shown, variable);
        shown = what;
        variable = which;
        try {
            figure = draw(result.analysis(), variation);
        } catch (AnalabException refused) {
            shown = before.get(0);
            variable = before.get(1);
            throw refused;
        }
    }

    /** Nothing changes if it is refused. */
    private void vary(Variation next) {
        Setup checked = next.hasObservationsOf(variation) ? accepted : next.checked();
        Variation.Result outcome = next.run(checked);
        figure = draw(outcome.analysis(), next);
        variation = next;
        accepted = checked;
        result = outcome;
    }

    /** The colours stay those of the first analysis, or a slider would seem to change less than it does. */
    private Map<String, Object> plotOptions() {
        Map<String, Object> options = new LinkedHashMap<>(Map.of("show", shown));
        if (first.getVariables().size() > 1) {
            options.put("variable", variable);
        }
        List<Double> range = shown.equals("error")
                ? List.of()
                : ranges.computeIfAbsent(
                        variable + shown.equals("increment"),
                        key -> MapPixels.of(Figure.of(
                                        first,
                                        Map.of(
                                                "variable",
                                                variable,
                                                "show",
                                                shown.equals("increment") ? shown : "analysis")))
                                .map(MapPixels::range)
                                .orElse(List.of()));
        if (!range.isEmpty()) {
            options.put("range", range);
        }
        return options;
    }

    private Figure draw(Analysis analysis, Variation of) {
        Map<String, Object> options = plotOptions();
        options.put("size", WIDTH);
        Table all = first.getAt(variable).getObservations();
        int[] withheld = IntStream.range(0, all.size())
                .filter(row -> of.withheld().contains(station(all, row)))
                .toArray();
        if (withheld.length > 0 && (all.has("lat") || all.has("y"))) {
            options.put(
                    "over",
                    Chart.of(all.select(withheld), Map.of("label", "withheld", "style", "points", "text", "station")));
        }
        return Figure.of(analysis, options);
    }

    private static String station(Table observations, int row) {
        return Objects.toString(
                observations.has("station") ? observations.column("station").get(row) : null, "");
    }

    private Analysis chosen() {
        return result.analysis().getAt(variable);
    }

    /** The position under a pixel, as a script names it; empty off the map, or if the figure is none. */
    private Optional<Map<String, Object>> place(double x, double y) {
        Grid grid = chosen().getField().getGrid();
        return MapPixels.of(figure)
                .filter(map -> grid.levels().isEmpty())
                .flatMap(map -> map.positionAt(x, y))
                .filter(position -> grid.locate(position).isPresent())
                .map(position -> {
                    Map<String, Object> place = new LinkedHashMap<>();
                    Coordinates.named(grid, position)
                            .forEach((name, value) -> place.put(name, Double.valueOf(Text.number(value, 6))));
                    return place;
                });
    }

    /** The row of the observation that is drawn nearest to a pixel, if one is within reach. */
    private Optional<Map<String, Object>> observationAt(double x, double y) {
        Table all = chosen().getObservations();
        return MapPixels.of(figure).filter(map -> !all.isEmpty()).flatMap(map -> {
            double[] xs = all.numbers(all.has("lon") ? "lon" : "x");
            double[] ys = all.numbers(all.has("lat") ? "lat" : "y");
            double[] flags = all.numbers("flag");
            IntToDoubleFunction distance = row -> map.pixelOf(xs[row], ys[row]).distance(x, y);
            return IntStream.range(0, xs.length)
                    .filter(row -> distance.applyAsDouble(row) < REACH)
                    .filter(row -> flags[row] <= ShownStations.Status.REJECTED.flag
                            || variation.withheld().contains(station(all, row)))
                    .boxed()
                    .min(Comparator.comparingDouble(distance::applyAsDouble))
                    .map(all::get);
        });
    }

    /** The values under the pointer. */
    String hover(double x, double y) {
        return place(x, y)
                .map(place -> {
                    Analysis one = chosen();
                    String values = "analysis " + Text.number(one.at(place), 5) + ", background "
                            + Text.number(one.getBackground().at(place), 5)
                            + (shown.equals("increment")
                                    ? ", increment "
                                            + Text.number(one.getIncrement().at(place), 3)
                                    : "")
                            + (shown.equals("error")
                                    ? ", error " + Text.number(one.getError().at(place), 3)
                                    : "");
                    String near = observationAt(x, y)
                            .map(row -> ";  " + Objects.toString(row.get("station"), "observation") + " "
                                    + Measure.text(row.get("value")) + ", " + row.get("status"))
                            .orElse("");
                    return Text.safe(Variation.options(place) + ";  " + values + near);
                })
                .orElse("");
    }

    /** Explains the place under a pixel, withholds the station there, or plants a value. Returns what there is to say. */
    String click(String action, double x, double y, String value) {
        Map<String, Object> place = place(x, y)
                .orElseThrow(() -> new AnalabException(
                        "There is no place on a map under the pointer.",
                        "Clicks work inside the map of a grid that has no levels."));
        if (action.equals("explain")) {
            return IncrementExplanation.at(chosen(), place).toString();
        }
        if (action.equals("withhold")) {
            Object station = observationAt(x, y)
                    .map(row -> row.get("station"))
                    .orElseThrow(() -> new AnalabException(
                            "There is no station with a name under the pointer.", "Click on its mark."));
            vary(variation.toggling(station.toString()));
            return Text.safe(station.toString())
                    + (variation.withheld().contains(station.toString())
                            ? " is withheld. A second click takes it back."
                            : " is back.");
        }
        if (!value.strip().matches("[-+]?(\\d{1,15}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new AnalabException(
                    "The value to plant must be a number, but is " + Text.quote(value) + ".",
                    "Type it beside 'plant'.");
        }
        place.put("value", Double.valueOf(value.strip()));
        vary(variation.planting(variable, place));
        Table all = chosen().getObservations();
        return "Planted " + Variation.options(place) + ". Its status is "
                + Text.quote(String.valueOf(all.get(all.size() - 1).get("status"))) + ".";
    }
}
