package org.analab.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.linear.Vectors;

/**
 * The drifts among the variables' backgrounds, as one list of coefficients β. They are unknowns like a bias, but nothing
 * is known of them beforehand, and they belong to the field: the background is F β, and the observations see X β.
 */
public record Drift(State state, List<Guess> guesses) {
    /** One variable's drift. Its functions are the {@link Guess#regressors}. */
    public interface Part {
        /** The number of its coefficients. */
        int size();

        /** The sum of its functions with these weights, at every grid point. */
        double[] onGrid(double[] weights);

        /** With this added to the coefficients, which then have these standard errors. */
        Guess corrected(double[] change, double[] uncertainties);

        /** A row for each coefficient, once it is corrected. */
        List<Map<String, Object>> rows();
    }

    /** The columns of X for sites that each see one variable. There are none if no background is a drift. */
    public List<double[]> at(Sites sites, IntUnaryOperator variableOfSite) {
        List<double[]> columns = new ArrayList<>();
        for (int v = 0; v < guesses.size(); v++) {
            int variable = v;
            for (double[] column :
                    size(v) == 0 ? List.<double[]>of() : guesses.get(v).regressors(sites)) {
                Arrays.setAll(column, site -> variableOfSite.applyAsInt(site) == variable ? column[site] : 0);
                columns.add(column);
            }
        }
        return columns;
    }

    /** F β, as a state vector. */
    public double[] onGrid(double[] coefficients) {
        return Vectors.join(IntStream.range(0, guesses.size())
                .mapToObj(v -> guesses.get(v)
                        .drift()
                        .map(part -> part.onGrid(own(coefficients, v)))
                        .orElseGet(() -> new double[state.grid().size()]))
                .toList());
    }

    /** Each variable's background with this added to the coefficients. */
    public List<Guess> corrected(double[] change, double[] uncertainties) {
        return IntStream.range(0, guesses.size())
                .mapToObj(v -> guesses.get(v)
                        .drift()
                        .map(part -> part.corrected(own(change, v), own(uncertainties, v)))
                        .orElse(guesses.get(v)))
                .toList();
    }

    private int size(int variable) {
        return guesses.get(variable).drift().map(Part::size).orElse(0);
    }

    private double[] own(double[] all, int variable) {
        return Vectors.slice(all, IntStream.range(0, variable).map(this::size).sum(), size(variable));
    }
}
