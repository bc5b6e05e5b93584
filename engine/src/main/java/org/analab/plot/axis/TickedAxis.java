package org.analab.plot.axis;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.analab.plot.axis.Ticks.Tick;
import org.analab.plot.drawing.Span;
import org.analab.plot.drawing.Theme;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis with the ticks that it is given. */
final class TickedAxis extends NumberAxis {
    static final float TICK = 3.5f;

    private final transient List<Tick> ticks;

    TickedAxis(String label, Span span, List<Tick> ticks) {
        super(label);
        this.ticks = ticks;
        setRange(span.low(), span.high());
        setTickLabelFont(Theme.TEXT);
        setTickLabelPaint(Theme.BLACK);
        setTickLabelInsets(new RectangleInsets(3, 4, 1, 4));
        setAxisLineVisible(false);
        setTickMarkPaint(Theme.BLACK);
        setTickMarkStroke(Theme.pen(0.7));
        setTickMarkOutsideLength(TICK);
        setMinorTickMarksVisible(true);
        setMinorTickMarkOutsideLength(TICK / 2);
    }

    @Override
    public List<ValueTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor side = edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : side;
        List<ValueTick> marks = new ArrayList<>();
        for (Tick tick : ticks) {
            TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
            marks.add(new NumberTick(type, tick.at(), Theme.printable(tick.label()), anchor, anchor, 0));
        }
        return marks;
    }

    /** JFreeChart would turn an upright label into outlines, and in an SVG it should stay text. */
    @Override
    protected AxisState drawLabel(
            String label, Graphics2D g, Rectangle2D plot, Rectangle2D area, RectangleEdge edge, AxisState state) {
        Graphics2D placed = (Graphics2D) g.create();
        if (RectangleEdge.isTopOrBottom(edge)) {
            placed.translate(area.getCenterX(), state.getCursor() + 9);
        } else {
            placed.translate(state.getCursor() + (edge.equals(RectangleEdge.LEFT) ? -8 : 11), area.getCenterY());
            placed.rotate(-Math.PI / 2);
        }
        Theme.centred(placed, label, Theme.LABEL, Theme.BLACK, 0, 0);
        placed.dispose();
        return state;
    }
}
