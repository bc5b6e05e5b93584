package org.analab.report;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.core.AnalabException;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.grid.Ensemble;
import org.analab.io.file.WholeFile;
import org.analab.model.Trajectory;
import org.analab.plot.Animation;
import org.analab.plot.Figure;
import org.analab.plot.axis.Measure;
import org.analab.plot.drawing.Resources;
import org.analab.plot.export.Png;
import org.analab.plot.map.ShownStations;
import org.analab.plot.option.Chart;
import org.analab.plot.option.TableShapes;
import org.analab.plot.result.AnalysisScenes;
import org.analab.plot.result.ResultPlots;
import org.jspecify.annotations.Nullable;

/** One self-contained HTML page of paragraphs, results, figures and tables, with what is needed to rerun them. */
public final class Report {
    private final Html html = new Html();

    private final Experiment experiment;

    private final List<List<String>> differences;
    private int added;

    private Report(Experiment experiment, List<?> items) {
        this.experiment = experiment;
        List<Analysis> results = new ArrayList<>();
        results(items, results);
        differences = AnalysisScenes.differences(results);
    }

    /**
     * Writes the page whole or not at all. Text is Markdown; whatever has neither a picture nor rows appears as it prints.
     */
    public static void write(Path file, String title, List<?> items, Provenance provenance) {
        String name = String.valueOf(file.getFileName());
        if (!name.toLowerCase(Locale.ROOT).matches(".+\\.html?")) {
            throw new AnalabException(
                    "A report cannot be written as " + Text.quote(name) + ".", "End the name with .html.");
        }
        Report report = new Report(provenance.experiment(), items);
        report.open(title);
        items.forEach(report::add);
        provenance.write(report.html);
        report.html.markup("</main></body></html>");
        WholeFile.write(file, report.html.toString());
    }

    private void open(String title) {
        html.markup("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">""");
        html.element("title", title);
        html.markup("<style>" + new String(Resources.read(Report.class, "report.css"), StandardCharsets.UTF_8)
                + "</style></head><body><main>");
        html.element("h1", title);
    }

    private void add(@Nullable Object item) {
        if (item == null) {
            throw new AnalabException(
                    "One of the report's items is null.", "Give text, results, fields, tables or charts.");
        }
        Optional<Table> table = TableShapes.of(item);
        if (item instanceof CharSequence text) {
            html.markup(Markdown.html(text.toString()));
        } else if (item instanceof Analysis analysis) {
            addAnalysis(analysis);
        } else if (item instanceof Animation animation) {
            html.figure("image/gif", animation.gif(), Math.round(0.8 * animation.width()), animation.getTitle());
        } else if (table.isPresent()) {
            addTable(item, table.get());
        } else if (item instanceof Ensemble || item instanceof Trajectory) {
            addFigure(item, "");
        } else if (item instanceof Collection<?> items) {
            items.forEach(this::add);
        } else if (item instanceof Map<?, ?> titled) {
            titled.forEach((heading, thing) -> {
                html.element("h2", Measure.text(heading));
                add(thing);
            });
        } else if (item instanceof Figure
                || item instanceof Chart
                || (ResultPlots.knows(item) && !(item instanceof Scheme scheme && scheme.getFilter() == null))) {
            addFigure(item, "");
        } else {
            html.element("pre", item.toString());
        }
    }

    private void addFigure(Object item, String prefix) {
        Figure figure = Figure.of(item, Map.of(), experiment);
        BufferedImage image = figure.image();
        html.figure("image/png", Png.encode(image), Math.round(0.62 * image.getWidth()), prefix + figure.getTitle());
    }

    /** Finds the results among the items, in their order. */
    private static void results(@Nullable Object item, List<Analysis> into) {
        if (item instanceof Analysis analysis) {
            into.add(analysis);
        } else if (item instanceof Map<?, ?> titled) {
            results(titled.values(), into);
        } else if (item instanceof Collection<?> items
                && !(item instanceof Table || item instanceof Ensemble || item instanceof Trajectory)) {
            items.forEach(each -> results(each, into));
        }
    }

    /** One of several has a number, and says in what its experiment differs from the others'. */
    private void addAnalysis(Analysis analysis) {
        List<String> own = differences.get(added++);
        String number = differences.size() > 1 ? "Result " + added + ": " : "";
        html.element("h3", number + Text.list(analysis.getVariables()) + " by " + analysis.getScheme());
        if (!own.isEmpty()) {
            html.element(
                    "p",
                    "Its experiment differs from the " + (differences.size() > 2 ? "others'" : "other's")
                            + " in this:");
            html.element("pre", String.join("\n", own));
        }
        addFigure(analysis, number);
        html.element("pre", analysis.toString());
        Table observations = analysis.getObservations();
        ShownStations stations = new ShownStations(observations, new double[0], "");
        int[] doubted = Stream.of(ShownStations.Status.REJECTED, ShownStations.Status.SUSPECT)
                .flatMapToInt(status -> Arrays.stream(stations.rows(status)))
                .toArray();
        if (doubted.length > 0) {
            html.element("p", "Quality control doubted " + Text.count(doubted.length, "observation") + ":");
            html.table(observations.select(doubted));
        }
        html.folded(
                "Its experiment",
                () -> html.element("pre", analysis.getExperiment().toString()));
        html.folded("Its observations", () -> html.table(observations));
    }

    private void addTable(Object item, Table table) {
        if (ResultPlots.knows(item) && !table.isEmpty()) {
            addFigure(item, "");
        }
        html.table(table);
    }
}
