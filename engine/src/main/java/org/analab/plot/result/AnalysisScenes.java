package org.analab.plot.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.core.Table;
import org.analab.covariance.Geostrophic;
import org.analab.grid.Field;
import org.analab.grid.Grid;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.plot.field.Scene;
import org.analab.plot.map.WindArrows;
import org.analab.plot.option.Options;
import org.analab.plot.option.PlotOption;
import org.analab.scheme.variational.Var4d;

/** The scenes of an analysis: one for each variable and each thing shown of it, with the wind as arrows. */
public final class AnalysisScenes {
    private static final List<List<String>> WINDS =
            List.of(List.of("u", "v"), List.of("U", "V"), List.of("u10", "v10"), List.of("10u", "10v"));
    /** On a larger grid, the error band of one profile is not worth the wait for the whole error field. */
    private static final int MOST_POINTS_WITH_BAND = 50_000;

    private final Analysis analysis;
    private final Grid grid;
    private final List<String> wind;
    private final String remark;

    private AnalysisScenes(Analysis analysis, String remark, Options options) {
        this.analysis = analysis;
        this.remark = remark;
        grid = analysis.getAt(analysis.getVariables().get(0)).getField().getGrid();
        wind = grid.nx() > 1 && grid.ny() > 1 ? windNames(options) : List.of();
    }

    static Object of(Analysis analysis, Options options) {
        return new AnalysisScenes(analysis, "", options).scenes(options);
    }

    /** Each title also gives the declarations in which the experiments differ. */
    static Object several(List<Analysis> analyses, Options options) {
        List<List<String>> differences = differences(analyses);
        List<Scene> scenes = new ArrayList<>();
        for (int a = 0; a < analyses.size(); a++) {
            List<String> own = differences.get(a);
            String remark = own.size() > 2
                    ? ""
                    : own.stream().map(line -> "\n" + shortened(line)).collect(Collectors.joining());
            scenes.addAll(new AnalysisScenes(analyses.get(a), remark, options).scenes(options));
        }
        return scenes;
    }

    /** For each analysis, the declarations that not all the others share, and those of theirs that it lacks. */
    public static List<List<String>> differences(List<Analysis> analyses) {
        List<List<String>> declared = analyses.stream()
                .map(each -> each.getExperiment()
                        .toString()
                        .lines()
                        .map(line -> line.strip().replaceAll("\\s+", " "))
                        .toList())
                .toList();
        UnaryOperator<String> word = line -> line.replaceFirst(" .*", "");
        List<String> words =
                declared.stream().flatMap(List::stream).map(word).distinct().toList();
        return declared.stream()
                .map(own -> Stream.concat(
                                own.stream().filter(line -> !declared.stream().allMatch(other -> other.contains(line))),
                                words.stream()
                                        .filter(each -> own.stream().map(word).noneMatch(each::equals))
                                        .map(each -> each + " none"))
                        .toList())
                .toList();
    }

    private static String shortened(String declaration) {
        return declaration.replaceFirst("^(backgroundError|qualityControl) (?!none)", "");
    }

    private List<String> windNames(Options options) {
        List<?> given = options.list("wind");
        if (given.size() == 2 && given.stream().allMatch(CharSequence.class::isInstance)) {
            return options.names("wind");
        }
        if (!given.isEmpty() && !given.equals(List.of(true))) {
            return List.of();
        }
        Stream<List<String>> balanced = analysis.getExperiment().backgroundErrors().values().stream()
                .flatMap(model -> model.terms().stream())
                .filter(Geostrophic.class::isInstance)
                .map(term -> List.of(((Geostrophic) term).u(), ((Geostrophic) term).v()));
        return Stream.concat(balanced, WINDS.stream())
                .filter(analysis.getVariables()::containsAll)
                .findFirst()
                .orElse(List.of());
    }

    private List<Scene> scenes(Options options) {
        List<String> variables = options.names("variable");
        if (variables.isEmpty()) {
            variables = analysis.getVariables().stream()
                    .filter(name -> !wind.contains(name))
                    .toList();
        }
        List<String> shown = options.names("show").isEmpty() ? List.of("analysis") : options.names("show");
        List<Scene> scenes = new ArrayList<>();
        for (String variable : variables.isEmpty() ? wind : variables) {
            shown.forEach(what ->
                    scenes.add(scene(analysis.getAt(variable), Options.chosen("show", what, PlotOption.SHOWN))));
        }
        return scenes;
    }

    private static Field field(Analysis one, String what) {
        return switch (what) {
            case "background" -> one.getBackground();
            case "increment" -> one.getIncrement();
            case "error" -> one.getError();
            case "spread" -> one.getSpread();
            default -> one.getField();
        };
    }

    private static Table ofOwnTime(Analysis one) {
        Table all = one.getObservations();
        if (!(one.getScheme().method() instanceof Var4d)) {
            return all;
        }
        Object own = one.getExperiment()
                .clock()
                .orElseThrow()
                .column(one.getField().validTime().stream().toList())
                .get(0);
        return all.select(Indices.where(
                all.size(), row -> Objects.equals(own, all.column("time").get(row))));
    }

    private Scene scene(Analysis one, String what) {
        Field field = field(one, what);
        // Beside 4D-Var's field, the observations of other times would look like misfits.
        Table observations = field.getRole() == Field.Role.VALUE ? ofOwnTime(one) : one.getObservations();
        double[] shown = switch (what) {
            case "error", "spread" -> new double[0];
            case "increment" -> Vectors.addTo(observations.numbers("value"), -1, observations.numbers("background"));
            default -> observations.numbers("value");
        };
        String title =
                one.getVariables().get(0) + " " + what + (what.equals("background") ? "" : " by " + one.getScheme());
        boolean whole = what.equals("analysis");
        WindArrows arrows = wind.isEmpty() || field.getRole() == Field.Role.ERROR
                ? null
                : WindArrows.of(field(analysis.getAt(wind.get(0)), what), field(analysis.getAt(wind.get(1)), what));
        return new Scene(
                Scene.dated(title, field) + remark,
                field,
                observations,
                shown,
                whole ? one.getBackground() : null,
                whole && grid.size() <= MOST_POINTS_WITH_BAND ? one::getError : null,
                arrows);
    }
}
