package org.analab.plot.option;

import java.util.List;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;

/**
 * An option of a figure or a {@link Chart}.
 *
 * @param scope the plots to which it applies
 * @param example a value as a script spells it
 * @param offers the values that it has by name, spelt likewise
 */
public record PlotOption(String name, String scope, String meaning, String example, List<String> offers) {
    private static final String FIGURES = "a whole figure";
    private static final String COLOURS = "maps, sections and coloured points";
    private static final String RESULTS = "the result of an analysis";
    private static final String TABLES = "charts of tables";
    private static final String AXES = "charts, lines, profiles and planes";

    private static final String MAPS = "geographic maps";

    public static final List<String> PALETTES =
            List.of("amber", "balance", "grey", "moisture", "ocean", "rain", "thermal", "viridis");
    public static final List<String> PROJECTIONS =
            List.of("latlon", "mercator", "lambert", "polar", "robinson", "mollweide");
    public static final List<String> SHOWN = List.of("analysis", "background", "increment", "error", "spread");
    public static final List<String> STYLES =
            List.of("line", "dashed", "points", "both", "bars", "histogram", "outline");

    /** Every option, in the order of the manual. */
    public static final List<PlotOption> ALL = List.of(
            new PlotOption("title", "any plot", "the heading", "'Increment'"),
            new PlotOption(
                    "size", FIGURES, "the width, or the width and height, from 200 to 8000 pixels", "[1600, 900]"),
            new PlotOption("columns", "several panels", "the number of panels in a row", "3"),
            new PlotOption("range", COLOURS, "the low and high ends of the colour scale", "[-10, 10]"),
            new PlotOption(
                    "levels", COLOURS, "a rough number of bands, or up to 100 ascending levels", "[0, 1, 2, 5, 10]"),
            new PlotOption("palette", COLOURS, "the name of a palette, with - in front to reverse it", "'viridis'")
                    .among(PALETTES),
            flag("isolines", "maps and sections", "whether lines run between the colours"),
            flag("highsAndLows", "maps", "whether highs and lows get an H and an L, as those of pressure do"),
            new PlotOption(
                            "projection",
                            MAPS,
                            "'latlon', 'mercator', 'lambert', 'polar', 'robinson' or 'mollweide'",
                            "'lambert'")
                    .among(PROJECTIONS),
            new PlotOption("region", "maps", "the ends of the part to show", "[lat: [40, 44], lon: [-76, -70]]"),
            flag("coast", MAPS, "whether coasts and lakes are drawn"),
            flag("borders", MAPS, "whether borders are drawn, as they are with the coasts"),
            flag("scaleBar", MAPS, "whether it has a scale bar, as a small region has"),
            new PlotOption(
                            "stations",
                            "fields and results",
                            "false, 'marks', 'values', 'names', or a table of them",
                            "'names'")
                    .among(List.of("marks", "values", "names")),
            new PlotOption("variable", RESULTS, "the name of a variable, or several", "'T'"),
            new PlotOption(
                            "show",
                            RESULTS,
                            "'analysis', 'background', 'increment', 'error' or 'spread', or several; of members, 'stamps', 'spaghetti', 'spread' or 'mean'",
                            "'increment'")
                    .among(SHOWN),
            new PlotOption(
                    "wind", "maps", "false, or the eastward and northward wind as fields or names", "['u', 'v']"),
            flag("barbs", "maps with a wind", "whether the wind is drawn as barbs, and not as arrows"),
            new PlotOption("level", "grids with levels", "a level, or several", "500.hPa"),
            new PlotOption("section", "grids with levels", "one coordinate, or the two ends of a line", "[lat: 45]"),
            new PlotOption("profile", "grids with levels", "a position", "[lat: 45, lon: 10]"),
            new PlotOption(
                    "over",
                    "any plot",
                    "a table, a field or a chart to draw on top, or several",
                    "chart(path, style: 'line')"),
            new PlotOption("x", TABLES, "the column along the horizontal axis", "'iteration'"),
            new PlotOption("y", TABLES, "the column along the vertical axis, or several", "['Jb', 'Jo']"),
            new PlotOption("by", TABLES, "the column whose groups each make a series, or several", "'scheme'"),
            new PlotOption(
                            "style",
                            TABLES,
                            "'line', 'dashed', 'points', 'both', 'bars', 'histogram' or 'outline', or one for each series",
                            "'points'")
                    .among(STYLES),
            new PlotOption("error", TABLES, "the column of standard deviations of y, or one for each y", "'sigma'"),
            new PlotOption(
                    "color",
                    TABLES,
                    "a column that colours the points, or a colour by name or as '#rrggbb'",
                    "'value'"),
            new PlotOption(
                    "label",
                    "charts and maps",
                    "the name of each series in the legend, or the text beside the colour bar",
                    "'truth'"),
            new PlotOption("text", TABLES, "the column to write beside the points", "'station'"),
            flag("legend", "plots that have a legend", "whether it is drawn"),
            new PlotOption("log", TABLES, "'x', 'y', 'xy' or false", "'y'").among(List.of("x", "y", "xy")),
            new PlotOption("xlabel", AXES, "the label of the horizontal axis", "'distance'"),
            new PlotOption("ylabel", AXES, "the label of the vertical axis", "'cost'"),
            new PlotOption(
                    "xrange", "charts, lines and profiles", "the low and high ends of the horizontal axis", "[0, 100]"),
            new PlotOption(
                    "yrange", "charts, lines and profiles", "the low and high ends of the vertical axis", "[0, 1]"));

    private PlotOption(String name, String scope, String meaning, String example) {
        this(name, scope, meaning, example, List.of());
    }

    private static PlotOption flag(String name, String scope, String meaning) {
        return new PlotOption(name, scope, "true or false, for " + meaning, "false", List.of("true", "false"));
    }

    private PlotOption among(List<String> names) {
        return new PlotOption(
                name, scope, meaning, example, names.stream().map(Text::quote).toList());
    }

    static PlotOption named(String name) {
        for (PlotOption option : ALL) {
            if (option.name.equals(name)) {
                return option;
            }
        }
        throw new AnalabException(
                "A plot has no option " + Text.quote(name) + ".",
                Spelling.advice(name, ALL.stream().map(PlotOption::name).toList()));
    }
}
