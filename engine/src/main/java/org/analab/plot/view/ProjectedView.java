package org.analab.plot.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.analab.grid.Grid;
import org.analab.grid.Position;
import org.analab.grid.Projection;
import org.analab.grid.Sphere;
import org.analab.linear.Vectors;
import org.analab.plot.axis.AxisScale;
import org.analab.plot.axis.Ticks;
import org.analab.plot.axis.Ticks.Tick;
import org.analab.plot.drawing.Mapping;
import org.analab.plot.drawing.Span;

/** A projected grid seen in its own projection, with degrees marked where meridians and parallels meet its edges. */
final class ProjectedView {
    private static final int SAMPLES = 200;

    private final Grid grid;
    /** -1 if the grid's rows run the other way, so that it would be seen from inside the earth. */
    private final double up;

    private final double cellAspect;

    private ProjectedView(Grid grid) {
        this.grid = grid;
        double i = (grid.nx() - 1) / 2.0;
        double j = (grid.ny() - 1) / 2.0;
        double[] alongX = Vectors.addTo(direction(i + 0.5, j), -1, direction(i - 0.5, j));
        double[] alongY = Vectors.addTo(direction(i, j + 0.5), -1, direction(i, j - 0.5));
        double[] outward = direction(i, j);
        double volume = 0;
        for (int d = 0; d < 3; d++) {
            volume += outward[d]
                    * (alongX[(d + 1) % 3] * alongY[(d + 2) % 3] - alongX[(d + 2) % 3] * alongY[(d + 1) % 3]);
        }
        up = volume < 0 ? -1 : 1;
        cellAspect = Math.sqrt(Vectors.dot(alongY, alongY) / Vectors.dot(alongX, alongX));
    }

    static View of(Grid grid, Region region) {
        return new ProjectedView(grid).view(region);
    }

    private double[] direction(double i, double j) {
        Position position = grid.position(i, j, 0);
        return Sphere.up(position.x(), position.y());
    }

    private View view(Region region) {
        Projection projection = grid.projection().orElseThrow();
        Mapping fromWorld = (lon, lat) -> {
            double[] indices = projection.indices(lon, lat);
            return new double[] {indices[0], up * indices[1]};
        };
        Mapping toWorld = (u, v) -> {
            Position position = grid.position(u, up * v, 0);
            return new double[] {position.x(), position.y()};
        };
        View.Earth earth = new View.Earth(region, View.Net.CURVED);
        Span us = new Span(0, grid.nx() - 1);
        Span vs = Span.of(0, up * (grid.ny() - 1));
        List<Tick> meridians =
                crossings(us, u -> grid.position(u, up * vs.low(), 0).x(), Graticule.lonStep(earth), Ticks::longitude);
        List<Tick> parallels =
                crossings(vs, v -> grid.position(0, up * v, 0).y(), Graticule.latStep(earth), Ticks::latitude);
        AxisScale x = new AxisScale("", us, Ticks.fixed(meridians));
        AxisScale y = new AxisScale("", vs, Ticks.fixed(parallels));
        return new View(x, y, cellAspect * vs.length() / us.length(), fromWorld, toWorld, earth);
    }

    /** Where an angle that changes along an edge passes the multiples of a step. */
    private static List<Tick> crossings(
            Span edge, DoubleUnaryOperator angle, double step, DoubleFunction<String> label) {
        List<Tick> ticks = new ArrayList<>();
        for (int s = 0; s < SAMPLES; s++) {
            double from = angle.applyAsDouble(edge.at(s / (double) SAMPLES));
            double to = from + Math.IEEEremainder(angle.applyAsDouble(edge.at((s + 1.0) / SAMPLES)) - from, 360);
            double line = step * Math.floor(Math.max(from, to) / step);
            if (line > Math.min(from, to)) {
                ticks.add(new Tick(edge.at((s + (line - from) / (to - from)) / SAMPLES), label.apply(line)));
            }
        }
        return ticks;
    }
}
