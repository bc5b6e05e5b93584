package org.analab.correlation.lattice;

import java.util.ArrayList;
import java.util.List;
import org.analab.core.Monitor;
import org.analab.core.Parallel;
import org.analab.correlation.Correlation;
import org.analab.linear.Vectors;

/** Applies a function of limited reach pair by pair, storing none of them. Vectors are in the clouds' own order. */
final class NeighbourSum {
    private static final int TILE = 32;
    private static final int WINDOW = 1024;
    private static final TableProfile VERTICAL = new TableProfile(rise -> Math.exp(-rise * rise), 1, 5);

    private final Correlation correlation;
    private final TableProfile profile;
    /** Every way round a periodic domain that may lead to a neighbour. */
    private final List<double[]> shifts = new ArrayList<>();

    NeighbourSum(Correlation correlation, TableProfile profile) {
        this.correlation = correlation;
        this.profile = profile;
        int turnsX = turns(correlation.periodX());
        int turnsY = turns(correlation.periodY());
        for (int m = -turnsX; m <= turnsX; m++) {
            for (int n = -turnsY; n <= turnsY; n++) {
                double x = m * correlation.periodX();
                double y = n * correlation.periodY();
                shifts.add(new double[] {correlation.scaled(0, x, y, 0), correlation.scaled(1, x, y, 0)});
            }
        }
    }

    private int turns(double period) {
        return period == 0 ? 0 : 1 + (int) (profile.reach() * correlation.length() / period);
    }

    /** In nanoseconds, roughly. */
    static double cost(Correlation correlation, Cloud targets, Cloud sources, double reach) {
        return (targets.pairs(sources, reach) + 150.0 * targets.size()) * (correlation.dependsOnHeight() ? 3 : 1.7);
    }

    double reach() {
        return profile.reach();
    }

    double between(Cloud cloud, int i, int j) {
        double sum = 0;
        double[] place = cloud.place(i);
        for (double[] shift : shifts) {
            sum += profile.at(
                    Math.sqrt(Cluster.squared(place, cloud.x[j] + shift[0], cloud.y[j] + shift[1], cloud.z[j])));
        }
        return correlation.dependsOnHeight() ? sum * correlation.vertical(cloud.height[i] - cloud.height[j]) : sum;
    }

    /** Adds the product with each field at the sources to the matching sum at the targets. */
    void addTo(double[][] sums, Cloud targets, Cloud sources, double[][] fields) {
        List<Cluster> tiles = new ArrayList<>();
        targets.all.split(Double.POSITIVE_INFINITY, TILE, tiles::add);
        Parallel.blocks(tiles.size(), 16, (from, to) -> {
            Pass pass = new Pass(sums, targets, sources, fields);
            tiles.subList(from, to).forEach(pass::run);
        });
    }

    /** One thread's work space. */
    private final class Pass {
        private final double[][] sums;
        private final Cloud targets;
        private final Cloud sources;
        private final double[][] fields;
        private final NearbyPoints window = new NearbyPoints(WINDOW);
        private final double[] heights = new double[WINDOW];
        private final double[] weights = new double[WINDOW];
        private final double[] factors = new double[WINDOW];
        private final double[][] values;

        Pass(double[][] sums, Cloud targets, Cloud sources, double[][] fields) {
            this.sums = sums;
            this.targets = targets;
            this.sources = sources;
            this.fields = fields;
            values = new double[fields.length][WINDOW];
        }

        void run(Cluster tile) {
            double range = (profile.reach() + tile.radius()) * (1 + 1e-9);
            for (double[] shift : shifts) {
                double[] centre = {tile.centre()[0] - shift[0], tile.centre()[1] - shift[1], tile.centre()[2]};
                sources.all.near(centre, range, part -> {
                    for (int p = part.from(); p < part.to(); p++) {
                        if (Cluster.squared(centre, sources.x[p], sources.y[p], sources.z[p]) <= range * range) {
                            take(tile, p, shift);
                        }
                    }
                });
            }
            flush(tile);
        }

        private void take(Cluster tile, int p, double[] shift) {
            boolean matters = false;
            for (int f = 0; f < fields.length; f++) {
                values[f][window.size()] = fields[f][p];
                matters |= fields[f][p] != 0;
            }
            if (matters) {
                heights[window.size()] = sources.height[p];
                window.add(sources.x[p] + shift[0], sources.y[p] + shift[1], sources.z[p]);
            }
            if (window.size() == WINDOW) {
                Monitor.checkCancelled();
                flush(tile);
            }
        }

        private void flush(Cluster tile) {
            for (int p = tile.from(); p < tile.to() && window.size() > 0; p++) {
                window.evaluate(profile, targets, p, weights);
                if (correlation.dependsOnHeight()) {
                    weighByHeight(targets.height[p], window.size());
                }
                for (int f = 0; f < fields.length; f++) {
                    sums[f][p] += Vectors.dot(weights, values[f], window.size());
                }
            }
            window.clear();
        }

        private void weighByHeight(double height, int count) {
            double perLength = 1 / correlation.verticalLength();
            for (int i = 0; i < count; i++) {
                double rise = (heights[i] - height) * perLength;
                factors[i] = rise * rise;
            }
            VERTICAL.evaluate(factors, count);
            for (int i = 0; i < count; i++) {
                weights[i] *= factors[i];
            }
        }
    }
}
