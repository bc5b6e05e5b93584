package org.analab.scheme.successive;

import java.util.List;
import org.analab.core.Quantity;
import org.analab.grid.Grid;
import org.analab.grid.Lengths;
import org.analab.grid.Points;

/** Cressman's scheme: one pass for each radius R, in which a station within it has the weight (R² − r²)/(R² + r²). */
public final class Cressman extends SuccessiveCorrection {
    private final List<Quantity> radii;

    public Cressman(List<Quantity> radii) {
        this.radii = List.copyOf(radii);
    }

    @Override
    public String getName() {
        return "cressman";
    }

    @Override
    public List<String> options() {
        return List.of("radius: " + (radii.size() == 1 ? radii.get(0) : radii));
    }

    @Override
    List<Pass> passes(Grid grid, Points cells, Points stations) {
        return radii.stream()
                .<Pass>map(radius -> new WithinRadius(cells, stations, Lengths.on(grid, radius, "radius")))
                .toList();
    }

    private static final class WithinRadius extends Pass {
        private final double square;

        WithinRadius(Points cells, Points stations, double radius) {
            super(cells, stations);
            square = radius * radius;
        }

        @Override
        double squaredReach(double squaredNearest) {
            return square;
        }

        @Override
        double weight(double squaredDistance, double squaredNearest) {
            return Math.max(0, (square - squaredDistance) / (square + squaredDistance));
        }
    }
}
