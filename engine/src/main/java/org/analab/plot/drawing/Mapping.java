package org.analab.plot.drawing;

/** Takes a point from one pair of coordinates to another, or to NaN. */
public interface Mapping {
    Mapping SAME = (x, y) -> new double[] {x, y};

    double[] apply(double x, double y);

    default Mapping then(Mapping next) {
        return (x, y) -> {
            double[] point = apply(x, y);
            return next.apply(point[0], point[1]);
        };
    }
}
