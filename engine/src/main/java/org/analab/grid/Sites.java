package org.analab.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.analab.linear.Vectors;

/**
 * Places on a grid, such as stations: each has a {@link Position} and a {@link Location}. Nobody changes the arrays
 * once they are here.
 *
 * @param height the site's own elevation, or 0 where it does not matter
 * @param ground the elevation at which the background is taken: the terrain's if a lapse rate leads from there to the
 *     site, and otherwise the site's own
 */
public record Sites(
        double[] x,
        double[] y,
        double[] level,
        double[] height,
        double[] ground,
        double[] i,
        double[] j,
        double[] k,
        Map<String, double[]> covariates) {
    public Sites with(Map<String, double[]> newCovariates) {
        return new Sites(x, y, level, height, ground, i, j, k, newCovariates);
    }

    /** Each site's value of one of the {@link Covariates} in use. */
    public double[] covariate(String name) {
        return Objects.requireNonNull(covariates.get(name), name);
    }

    public int size() {
        return x.length;
    }

    public Position position(int site) {
        return new Position(x[site], y[site], level[site]);
    }

    public Location location(int site) {
        return new Location(i[site], j[site], k[site]);
    }

    /** In the space where distances are measured, at their own heights or those of their levels. */
    public Points points(Grid grid) {
        Levels levels = grid.levels();
        return grid.embed(
                x,
                y,
                levels.isEmpty()
                        ? height
                        : Arrays.stream(level).map(levels::heightOf).toArray());
    }

    public Sites select(int[] sites) {
        return of(covariates.keySet(), array -> Vectors.select(array.apply(this), sites));
    }

    /** The sites of each in turn. */
    public static Sites join(List<Sites> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : of(
                        parts.isEmpty() ? Set.of() : parts.get(0).covariates.keySet(),
                        array -> Vectors.join(parts.stream().map(array).toList()));
    }

    private static Sites of(Set<String> names, Function<Function<Sites, double[]>, double[]> make) {
        Map<String, double[]> covariates = new LinkedHashMap<>();
        names.forEach(name -> covariates.put(name, make.apply(sites -> sites.covariate(name))));
        return new Sites(
                make.apply(Sites::x),
                make.apply(Sites::y),
                make.apply(Sites::level),
                make.apply(Sites::height),
                make.apply(Sites::ground),
                make.apply(Sites::i),
                make.apply(Sites::j),
                make.apply(Sites::k),
                covariates);
    }
}
