package org.analab.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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
import org.analab.io.file.WholeFile;
import org.analab.plot.Figure;
import org.analab.plot.axis.Measure;
import org.analab.plot.drawing.Resources;
import org.analab.plot.map.ShownStations;
import org.analab.plot.option.Chart;
import org.analab.plot.option.TableShapes;
import org.analab.plot.result.ResultPlots;
import org.jspecify.annotations.Nullable;

/** One self-contained HTML page of paragraphs, results, figures and tables, with what is needed to rerun them. */
public final class Report {
    private final Html html = new Html();

    private final Experiment experiment;

    private Report(Experiment experiment) {
        this.experiment = experiment;
    }

    /**
     * Writes the page whole or not at all. Text becomes paragraphs, of which one that starts with {@code #} is a
     * heading; whatever has neither a picture nor rows appears as it prints.
     */
    public static void write(Path file, String title, List<?> items, Provenance provenance) {
        String name = String.valueOf(file.getFileName());
        if (!name.toLowerCase(Locale.ROOT).matches(".+\\.html?")) {
            throw new AnalabException(
                    "A report cannot be written as " + Text.quote(name) + ".", "End the name with .html.");
        }
        Report report = new Report(provenance.experiment());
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
            paragraphs(text.toString());
        } else if (item instanceof Analysis analysis) {
            addAnalysis(analysis);
        } else if (table.isPresent()) {
            addTable(item, table.get());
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
            addFigure(item);
        } else {
            html.element("pre", item.toString());
        }
    }

    private void addFigure(Object item) {
        html.figure(Figure.of(item, Map.of(), experiment));
    }

    private void addAnalysis(Analysis analysis) {
        html.element("h3", Text.list(analysis.getVariables()) + " by " + analysis.getScheme());
        addFigure(analysis);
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
            addFigure(item);
        }
        html.table(table);
    }

    private void paragraphs(String text) {
        for (String block : text.strip().split("\\R\\s*\\R", -1)) {
            String paragraph = block.strip();
            boolean heading = paragraph.matches("(?s)#+ .*");
            List<String> lines = paragraph.lines().toList();
            if (heading) {
                html.element(
                        paragraph.startsWith("##") ? "h3" : "h2", lines.get(0).replaceFirst("#+ ", ""));
            }
            if (lines.size() > (heading ? 1 : 0)) {
                html.element("p", String.join("\n", lines.subList(heading ? 1 : 0, lines.size())));
            }
        }
    }
}
