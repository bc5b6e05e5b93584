package org.analab.analysis.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.Units;
import org.analab.grid.Coordinates;
import org.analab.grid.Grid;
import org.analab.grid.Points;
import org.analab.grid.Position;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.Vectors;

/** The functions that a trend or a drift combines: a constant, and then each predictor less its mean at the stations. */
final class Predictors {
    private final String word;
    private final List<String> names;
    private final State state;
    private final Grid grid;
    /** Longitudes are counted from here, so that a network may cross the date line. */
    private final double meridian;

    private final double[] means;

    Predictors(String word, List<String> names, State state, Sites stations) {
        this.word = word;
        this.names = names;
        this.state = state;
        grid = state.grid();
        meridian = grid.centre().x();
        means = new double[names.size()];
        Arrays.setAll(means, c -> mean(values(names.get(c), stations)));
    }

    static boolean isCovariate(String name, Grid grid) {
        return !name.equals("elevation")
                && !Coordinates.names(grid).contains(name)
                && !(name.equals("depth") && grid.levels().isDepth());
    }

    /** Rounding is not left to pass for variation: values that differ by no more have exactly this mean. */
    static double mean(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0])
                ? values[0]
                : Arrays.stream(values).average().orElseThrow();
    }

    private double[] values(String name, Sites sites) {
        if (isCovariate(name, grid)) {
            return sites.covariate(name);
        }
        return name.equals("elevation")
                ? sites.ground()
                : IntStream.range(0, sites.size())
                        .mapToDouble(site -> coordinate(name, sites.position(site)))
                        .toArray();
    }

    private double coordinate(String name, Position position) {
        return name.equals("lon") ? Points.shortest(position.x() - meridian, 360) : Coordinates.get(position, name);
    }

    /** The value at which a predictor adds nothing. */
    double centre(int predictor) {
        return means[predictor] + (names.get(predictor).equals("lon") && grid.isGeographic() ? meridian : 0);
    }

    /** A column for each function. */
    List<double[]> at(Sites sites) {
        List<double[]> columns = new ArrayList<>(List.of(Vectors.filled(sites.size(), 1)));
        for (int c = 0; c < means.length; c++) {
            double mean = means[c];
            // Interpolating a field that is constant around the stations leaves rounding.
            columns.add(Arrays.stream(values(names.get(c), sites))
                    .map(value -> Math.abs(value - mean) < 1e-14 * Math.abs(mean) ? 0 : value - mean)
                    .toArray());
        }
        return columns;
    }

    /** The sum of the functions with these weights, at every grid point. */
    double[] onGrid(double[] weights) {
        double[] sum = Vectors.filled(grid.size(), weights[0]);
        for (int c = 0; c < means.length; c++) {
            String name = names.get(c);
            double[] cells = isCovariate(name, grid)
                    ? state.covariates().on(grid, name)
                    : name.equals("elevation") ? state.requireTerrain("A " + word + " on elevation") : null;
            for (int point = 0; point < sum.length; point++) {
                double value = cells == null ? coordinate(name, grid.position(point)) : cells[point % cells.length];
                sum[point] += weights[c + 1] * (value - means[c]);
            }
        }
        return sum;
    }

    /** The unit in which a summary gives a predictor's slope. */
    String unit(String name) {
        if (isCovariate(name, grid)) {
            String units = state.covariates().units(name);
            return units.isEmpty() || units.equals("1") ? "unit" : Units.display(units);
        }
        if (name.equals("level") || name.equals("depth")) {
            String units = Coordinates.units(grid, "level");
            return units.isEmpty() ? "unit" : units;
        }
        boolean metres = name.equals("elevation") || (name.length() == 1 && !grid.isBare());
        return metres ? "km" : name.equals("lat") || name.equals("lon") ? "degree" : "unit";
    }
}
