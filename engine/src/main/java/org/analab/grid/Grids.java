package org.analab.grid;

import java.util.List;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.Quantity;
import org.analab.core.Text;

/** Regular grids from their ends and steps. One that is too large is refused before its axes are made. */
public final class Grids {
    /** In steps: an end this near to a point is that point, since decimal steps round. */
    private static final double SLACK = 1e-6;

    /** Evenly spaced coordinates. The count is a double because a mistyped step can make it huge. */
    public record Span(double first, double step, double count) {
        public static Span about(double middle, double step, int count) {
            return new Span(middle - step * (count - 1) / 2, step, count);
        }

        /** From one end to the other, or to the last step before it, with a warning. */
        public static Span stepped(String name, double first, double last, double step) {
            requireAscending(name, first, last);
            double steps = (last - first) / step;
            Span span = new Span(first, step, Math.floor(steps + SLACK) + 1);
            if (span.count == 1 && steps > SLACK) {
                throw new AnalabException(
                        "The step is longer than the whole range of " + name + ".", "Use a smaller one.");
            }
            if (steps - (span.count - 1) > SLACK && span.count < Grid.MOST_POINTS) {
                Monitor.current()
                        .warn("The range of " + name + " is not a whole number of steps, so the grid ends at "
                                + Text.number(span.last()) + " instead of " + Text.number(last) + ".");
            }
            return span;
        }

        public static Span counted(String name, double first, double last, int count) {
            requireAscending(name, first, last);
            if ((count == 1) != (first == last)) {
                throw new AnalabException(
                        "The range of " + name + " has no room for " + Text.count(count, "point") + ".",
                        "Give two different ends and at least two points.");
            }
            return new Span(first, count == 1 ? 1 : (last - first) / (count - 1), count);
        }

        private static void requireAscending(String name, double first, double last) {
            if (last < first) {
                throw new AnalabException("The range of " + name + " runs backwards.", "Give the smaller end first.");
            }
        }

        private double last() {
            return first + step * (count - 1);
        }

        private Axis axis(boolean periodic) {
            Axis axis = Axis.regular(first, step, (int) count);
            return periodic ? axis.periodic(step * count) : axis;
        }
    }

    private Grids() {}

    /** A last longitude that repeats the first, as in 0 to 360, is left out. */
    public static Grid latLon(Span lat, Span lon) {
        Grid.requireRoomFor(lat.count * lon.count);
        boolean repeats = Math.abs(lon.last() - lon.first - 360) < SLACK * lon.step;
        Span distinct = repeats ? new Span(lon.first, lon.step, lon.count - 1) : lon;
        return Grid.latLon(lat.axis(false), distinct.axis(false));
    }

    /** A plane between the ends in x and y, or a line if there are none in y. */
    public static Grid cartesian(List<Quantity> x, List<Quantity> y, Quantity step, boolean periodic) {
        boolean bare = step.kind() == Quantity.Kind.BARE;
        if (Stream.concat(x.stream(), y.stream()).anyMatch(end -> end.kind() != step.kind() && end.value() != 0)) {
            throw new AnalabException(
                    "The grid mixes lengths with bare numbers.",
                    "Give the ends and the step all with units, as in x: [0.km, 99.km], step: 1.km, or all without.");
        }
        Span alongX = Span.stepped("x", x.get(0).value(), x.get(1).value(), step.value());
        if (y.isEmpty()) {
            Grid.requireRoomFor(alongX.count);
            return Grid.line(alongX.axis(periodic), bare);
        }
        Span alongY = Span.stepped("y", y.get(0).value(), y.get(1).value(), step.value());
        Grid.requireRoomFor(alongX.count * alongY.count);
        return Grid.plane(alongX.axis(periodic), alongY.axis(periodic), bare);
    }
}
