package org.analab.observation;

import java.util.List;
import java.util.stream.IntStream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Memory;
import org.analab.core.Parallel;
import org.analab.core.Text;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.Cholesky;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/** S = H B Hᵀ + E C Eᵀ + R, the covariance of the departures, entry by entry or as an operator. */
public final class InnovationCovariance implements LinearOperator {
    private final Observations observations;
    private final ObservedCovariance background;
    private final List<ErrorSource> sources;
    private final List<double[]> drift;
    private final double[] variances;
    private final Lazy<LinearOperator> shared;
    private final Lazy<Cholesky> factor;

    public InnovationCovariance(Observations observations, ObservedCovariance background, List<ErrorSource> sources) {
        this(observations, background, sources, List.of());
    }

    public InnovationCovariance(
            Observations observations, ObservedCovariance background, List<ErrorSource> sources, List<double[]> drift) {
        this.observations = observations;
        this.drift = drift;
        this.background = background;
        this.sources = sources;
        this.variances = observations.variances();
        this.shared = new Lazy<>(() -> sources.stream()
                .map(source -> source.loadings().around(source.correlation()))
                .reduce(LinearOperator::plus)
                .orElseGet(() -> LinearOperator.symmetric(observations.size(), w -> new double[w.length])));
        this.factor = new Lazy<>(() -> factor(IntStream.range(0, rows()).toArray()));
    }

    public Observations observations() {
        return observations;
    }

    /** H B Hᵀ, and B Hᵀ with it. */
    public ObservedCovariance background() {
        return background;
    }

    public List<ErrorSource> sources() {
        return sources;
    }

    /** The columns of a {@link Drift}'s X. The departures may vary freely along them, which S itself does not hold. */
    public List<double[]> drift() {
        return drift;
    }

    /** E C Eᵀ: the errors that observations share. */
    public LinearOperator shared() {
        return shared.get();
    }

    /** The diagonal of R. Nobody changes it. */
    public double[] variances() {
        return variances;
    }

    public double get(int i, int j) {
        double sum = background.covariance(i, background, j) + (i == j ? variances[i] : 0);
        for (int s = 0; s < sources.size(); s++) {
            sum += sources.get(s).covariance(i, j);
        }
        return sum;
    }

    /** These observations' rows and columns, on and above the diagonal. */
    public double[][] among(int[] chosen) {
        double[][] rows = background.among(chosen);
        Parallel.blocks(chosen.length, ObservedCovariance.ROWS_PER_TASK, (from, to) -> {
            for (int i = from; i < to; i++) {
                rows[i][i] += variances[chosen[i]];
            }
            sources.forEach(source -> source.addAmong(chosen, rows, from, to));
        });
        return rows;
    }

    /** The covariances of some observations, a row for each, with some others. */
    public double[][] between(int[] rows, int[] others) {
        double[][] block = background.covariances(rows, background.select(others));
        for (ErrorSource source : sources) {
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < others.length; j++) {
                    block[i][j] += source.covariance(rows[i], others[j]);
                }
            }
        }
        return block;
    }

    /** The factor of the whole matrix, which is kept. */
    public Cholesky factor() {
        return factor.get();
    }

    /** The factor of these observations' rows and columns. A singular one is an error that names them. */
    public Cholesky factor(int[] chosen) {
        if (chosen.length > 1000) {
            Memory.require(
                    (double) chosen.length * chosen.length,
                    "Solving directly for " + Text.count(chosen.length, "observation"),
                    "Use analyze psas, which reaches the same analysis with no matrix.");
        }
        try {
            return Cholesky.of(among(chosen));
        } catch (Cholesky.Singular e) {
            throw singular(chosen, e);
        }
    }

    private AnalabException singular(int[] chosen, Cholesky.Singular failure) {
        int failed = chosen[failure.row()];
        if (failure.row() == 0 || get(failed, failed) == 0) {
            return new AnalabException(
                    "The system is singular: neither " + observations.describe(failed)
                            + " nor the background there has any error.",
                    "Give one of them a sigma above zero.",
                    failure);
        }
        int twin = chosen[0];
        for (int k = 1; k < failure.row(); k++) {
            twin = likeness(failed, chosen[k]) > likeness(failed, twin) ? chosen[k] : twin;
        }
        return new AnalabException(
                "The system is singular: " + observations.describe(failed) + " measures the same as "
                        + observations.describe(twin) + (likeness(failed, twin) > 1 - 1e-9 ? "" : " and its neighbours")
                        + ", and their sigma of " + Text.number(observations.sigmas()[failed])
                        + " is too small for any difference between them.",
                "Give the observations a larger sigma, or exclude one of them.",
                failure);
    }

    private double likeness(int i, int j) {
        return Math.abs(get(i, j)) / Math.sqrt(get(i, i) * get(j, j));
    }

    @Override
    public int rows() {
        return variances.length;
    }

    @Override
    public int columns() {
        return variances.length;
    }

    @Override
    public double[] apply(double[] w) {
        return apply(background.operator(), w);
    }

    /** S w, with this in the place of H B Hᵀ. */
    public double[] apply(LinearOperator ofBackground, double[] w) {
        double[] product = Vectors.addTo(ofBackground.apply(w), 1, Vectors.product(variances, w));
        return sources.isEmpty() ? product : Vectors.addTo(product, 1, shared().apply(w));
    }

    @Override
    public double[] adjoint(double[] w) {
        return apply(w);
    }
}
