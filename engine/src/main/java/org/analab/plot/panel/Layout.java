package org.analab.plot.panel;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.analab.core.Monitor;
import org.analab.plot.colour.ColourBar;
import org.analab.plot.colour.ColourRequest;
import org.analab.plot.colour.ColourScale;
import org.analab.plot.drawing.Theme;
import org.analab.plot.view.Graticule;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;

/** Panels in rows and columns, with their titles, colour bars and legends. Its sizes are in points. */
public final class Layout {
    private static final double EDGE = 8;
    private static final double GAP = 12;
    private static final double LINE = 15;

    /** A panel with the room that it needs round its frame. */
    private record Cell(
            Panel panel,
            @Nullable ColourScale colours,
            double width,
            double height,
            List<String> heading,
            Rectangle2D labelled) {
        double left() {
            return panel.view().isOutlined()
                    ? -labelled.getMinX()
                    : panel.view().y().depth(height, false);
        }

        double below() {
            return panel.view().isOutlined()
                    ? labelled.getMaxY() - height + 3
                    : panel.view().x().depth(width, true);
        }

        double right() {
            return labelled.getMaxX() - width;
        }

        double above() {
            return 5 - labelled.getMinY() + LINE * heading.size() + (heading.isEmpty() ? 0 : 2);
        }
    }

    private final List<Cell> cells = new ArrayList<>();
    private final Map<Integer, Legend> beneath = new HashMap<>();
    private final List<String> heading;
    private final @Nullable ColourScale sharedBar;
    private final @Nullable Legend sharedLegend;
    private final int columns;
    private final double[] lefts;
    private final double[] rights;
    private final double[] tops;
    private final double[] bottoms;
    private final double width;
    private final double height;

    /** Each panel is as large as fits a frame of this width and height. */
    Layout(String title, List<Panel> panels, int columns, double frameWidth, double frameHeight) {
        this.columns = columns;
        Map<ColourRequest.Kind, ColourScale> scales = ColourRequest.scales(
                panels.stream().map(Panel::shading).filter(Objects::nonNull).toList());
        boolean oneScale = scales.size() == 1 && panels.stream().allMatch(panel -> panel.shading() != null);
        for (Panel panel : panels) {
            double aspect = panel.view().aspect();
            double w = aspect == 0 ? frameWidth : Math.max(20, Math.min(frameWidth, frameHeight / aspect));
            double h = aspect == 0
                    ? freeHeight(panels, frameWidth, frameHeight)
                    : Math.max(12, Math.min(frameHeight, w * aspect));
            ColourRequest shading = panel.shading();
            ColourScale colours = shading == null ? null : scales.get(shading.kind());
            if (shading != null && colours != null && !oneScale) {
                colours = colours.labelled(shading.label());
            }
            cells.add(new Cell(
                    panel,
                    colours,
                    Math.rint(w),
                    Math.rint(h),
                    Theme.wrapped(panel.title(), Theme.HEADING, Math.max(130, w + 20)),
                    Graticule.bounds(panel.view(), Math.rint(w), Math.rint(h))));
        }
        sharedBar = oneScale ? cells.get(0).colours : null;
        lefts = new double[columns];
        rights = new double[columns];
        tops = new double[(cells.size() + columns - 1) / columns];
        bottoms = new double[tops.length];
        double right = placeColumns();
        boolean oneLegend = findLegends(right);
        heading = Theme.wrapped(title, Theme.TITLE, right);
        double bottom = placeRows();
        width = right + EDGE + (sharedBar == null ? 0 : ColourBar.width(sharedBar, barHeight()));
        sharedLegend = oneLegend ? beneath.get(-1) : null;
        height = bottom + EDGE / 2 + (sharedLegend == null ? 0 : sharedLegend.height() + 2);
    }

    /** Beside a map, a chart is as high as the map. */
    private static double freeHeight(List<Panel> panels, double frameWidth, double frameHeight) {
        double maps = panels.stream()
                .mapToDouble(panel -> panel.view().aspect() * frameWidth)
                .max()
                .orElse(0);
        return maps == 0 ? frameHeight : Math.min(frameHeight, Math.max(maps, frameWidth / 2));
    }

    /** In whole points, since JFreeChart rounds its frames to them. */
    private double largest(IntPredicate among, ToDoubleFunction<Cell> size) {
        return Math.ceil(IntStream.range(0, cells.size())
                .filter(among)
                .mapToObj(cells::get)
                .mapToDouble(size)
                .max()
                .orElse(0));
    }

    private double placeColumns() {
        double x = EDGE;
        for (int c = 0; c < columns; c++) {
            int column = c;
            IntPredicate inColumn = index -> index % columns == column;
            lefts[c] = x + (c == 0 ? 0 : GAP) + largest(inColumn, cell -> Math.max(cell.left(), titleOverhang(cell)));
            rights[c] = lefts[c] + largest(inColumn, Cell::width);
            boolean barFollows = sharedBar != null && c == columns - 1;
            rights[c] += barFollows ? largest(inColumn, Cell::right) : 0;
            x = barFollows ? rights[c] : lefts[c] + largest(inColumn, cell -> cell.width + beside(cell));
        }
        return x;
    }

    private double beside(Cell cell) {
        double bar = sharedBar == null && cell.colours != null ? ColourBar.width(cell.colours, cell.height) : 0;
        return Math.max(
                Math.max(bar + cell.right(), titleOverhang(cell)),
                cell.panel.view().x().overhang(cell.width));
    }

    private static double titleOverhang(Cell cell) {
        return cell.heading.stream()
                .mapToDouble(line -> (Theme.width(line, Theme.HEADING) - cell.width) / 2)
                .max()
                .orElse(0);
    }

    /** A legend goes beneath its panel if it has no free place inside; if all those are alike, one serves them all. */
    private boolean findLegends(double figureWidth) {
        Set<List<String>> different = new HashSet<>();
        for (int index = 0; index < cells.size(); index++) {
            Cell cell = cells.get(index);
            if (!cell.panel.keys().isEmpty()
                    && inside(cell, new Rectangle2D.Double(0, 0, cell.width, cell.height))
                            .isEmpty()) {
                beneath.put(index, new Legend(cell.panel.keys(), false, cell.width + 30));
                different.add(cell.panel.keys().stream()
                        .map(key -> key.getLabel() + key.getFillPaint())
                        .toList());
            }
        }
        if (different.size() == 1 && beneath.size() > 1) {
            List<LegendItem> keys =
                    cells.get(beneath.keySet().iterator().next()).panel.keys();
            beneath.clear();
            beneath.put(-1, new Legend(keys, false, figureWidth - lefts[0]));
        }
        return beneath.containsKey(-1);
    }

    private static Optional<double[]> inside(Cell cell, Rectangle2D area) {
        return cell.panel.layers() != null ? Optional.empty() : boxed(cell).freePlace(cell.panel, area);
    }

    private static Legend boxed(Cell cell) {
        return new Legend(cell.panel.keys(), true, 1e4);
    }

    private double placeRows() {
        double y = EDGE / 2 + (heading.isEmpty() ? 0 : 6 + 18 * heading.size());
        for (int r = 0; r < tops.length; r++) {
            int row = r;
            IntPredicate inRow = index -> index / columns == row;
            tops[r] = y + (r == 0 ? 0 : GAP / 2) + largest(inRow, Cell::above);
            bottoms[r] = tops[r] + largest(inRow, Cell::height);
            double legends = beneath.entrySet().stream()
                    .filter(legend -> legend.getKey() >= 0 && inRow.test(legend.getKey()))
                    .mapToDouble(legend -> legend.getValue().height() + 2)
                    .max()
                    .orElse(0);
            y = tops[r] + largest(inRow, cell -> cell.height + cell.below()) + Math.ceil(legends);
        }
        return y;
    }

    private double barHeight() {
        return Math.min(440, bottoms[bottoms.length - 1] - tops[0]);
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public List<Panel> panels() {
        return cells.stream().map(Cell::panel).toList();
    }

    /** The colour scale of a panel; null if nothing in it is coloured by value. */
    public @Nullable ColourScale colours(int index) {
        return cells.get(index).colours;
    }

    /** The frame of a panel. */
    public Rectangle2D area(int index) {
        return new Rectangle2D.Double(
                lefts[index % columns], tops[index / columns], cells.get(index).width, cells.get(index).height);
    }

    public void draw(Graphics2D g) {
        double middle = (lefts[0] + rights[columns - 1]) / 2;
        for (int line = 0; line < heading.size(); line++) {
            Theme.centred(g, heading.get(line), Theme.TITLE, Theme.BLACK, width / 2, EDGE + 8 + 18 * line);
        }
        for (int index = 0; index < cells.size(); index++) {
            Monitor.checkCancelled();
            draw(g, cells.get(index), area(index), beneath.get(index));
        }
        if (sharedBar != null) {
            ColourBar.draw(
                    g,
                    sharedBar,
                    rights[columns - 1],
                    (tops[0] + bottoms[bottoms.length - 1] - barHeight()) / 2,
                    barHeight());
        }
        if (sharedLegend != null) {
            sharedLegend.drawCentred(g, middle, height - EDGE / 2 - sharedLegend.height());
        }
    }

    private void draw(Graphics2D g, Cell cell, Rectangle2D area, @Nullable Legend below) {
        cell.panel.draw(g, area, cell.colours);
        for (int line = 0; line < cell.heading.size(); line++) {
            double y = area.getY() + cell.labelled.getMinY() + 3 - LINE * (cell.heading.size() - line);
            Theme.centred(g, cell.heading.get(line), Theme.HEADING, Theme.BLACK, area.getCenterX(), y);
        }
        if (sharedBar == null && cell.colours != null) {
            ColourBar.draw(g, cell.colours, area.getMaxX() + cell.right(), area.getY(), area.getHeight());
        }
        if (below != null) {
            below.drawCentred(g, area.getCenterX(), area.getMaxY() + cell.below() + 2);
        } else if (!cell.panel.keys().isEmpty()) {
            inside(cell, area).ifPresent(place -> boxed(cell).drawCentred(g, place[0], place[1]));
        }
    }
}
