package org.analab.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.analab.core.Text;
import org.analab.correlation.Shape;
import org.analab.covariance.ObservedCovariance;
import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.analab.observation.ErrorSource;
import org.analab.observation.ErrorTerm;
import org.analab.observation.InnovationCovariance;

/**
 * S taken apart for local work. Its families of observations are unrelated to each other. Within a family, near
 * observations tell most. Biases tie distant observations together, so they are set apart and treated globally.
 * Observations keep their numbers in S, also when only some of them are in use.
 */
public final class LocalCovariance {
    /** So few biases are always treated globally. */
    private static final int FEW_BIASES = 200;

    /** For so few, exact entries cost little. */
    private static final int FEW_OBSERVATIONS = 1000;

    private static final int MOST_BIASES = 1000;

    /** Each bias costs a number for every observation. */
    private static final int MOST_STORED = 40_000_000;

    private final InnovationCovariance whole;
    private final InnovationCovariance entries;
    private final List<ErrorSource> biases;
    private final List<ErrorSource> unreached;
    private final List<Family> families;

    private LocalCovariance(
            InnovationCovariance whole,
            InnovationCovariance entries,
            List<ErrorSource> biases,
            List<ErrorSource> unreached,
            List<Family> families) {
        this.whole = whole;
        this.entries = entries;
        this.biases = biases;
        this.unreached = unreached;
        this.families = families;
    }

    /** With entries that are close enough to those of S for errors and scores. */
    public static LocalCovariance of(InnovationCovariance s) {
        // Dense observations resolve the small scales of any function but the Gaussian.
        return of(
                s,
                (i, variance, shape) ->
                        Math.min((shape == Shape.GAUSSIAN ? 2e-4 : 5e-5) * variance, 0.01 * s.variances()[i]));
    }

    /** With entries that are close enough for influences, to which any variance that is lost adds its ratio to R. */
    public static LocalCovariance closely(InnovationCovariance s) {
        return of(s, (i, variance, shape) -> 1e-4 * Math.min(variance, s.variances()[i]));
    }

    /** With entries that are close enough for a preconditioner. */
    public static LocalCovariance roughly(InnovationCovariance s) {
        return of(
                s,
                (i, variance, shape) -> s.rows() <= FEW_OBSERVATIONS ? -1 : 0.004 * variance + 0.05 * s.variances()[i]);
    }

    private static LocalCovariance of(InnovationCovariance s, ObservedCovariance.Allowance allowance) {
        ObservedCovariance background = s.background().sketch(allowance);
        List<Family> families = Family.allOf(s, background);
        List<ErrorSource> biases = new ArrayList<>();
        List<ErrorSource> local = new ArrayList<>();
        List<ErrorSource> unreached = new ArrayList<>();
        int room = Math.min(MOST_BIASES, MOST_STORED / Math.max(1, s.rows()));
        for (ErrorSource source : s.sources()) {
            int count =
                    source.size() + biases.stream().mapToInt(ErrorSource::size).sum();
            boolean bias = source.term() instanceof ErrorTerm.Bias;
            boolean global = bias
                    && (count <= Math.min(FEW_BIASES, room)
                            || !families.stream().allMatch(family -> family.areCompact(source.groups())));
            (global && count <= room ? biases : local).add(source);
            if (global && count > room) {
                unreached.add(source);
            }
        }
        return new LocalCovariance(
                s, new InnovationCovariance(s.observations(), background, local), biases, unreached, families);
    }

    /** With only these observations in use. */
    public LocalCovariance keeping(IntPredicate kept) {
        List<Family> smaller = families.stream().map(each -> each.keeping(kept)).toList();
        return new LocalCovariance(whole, entries, biases, unreached, smaller);
    }

    public InnovationCovariance whole() {
        return whole;
    }

    /** S without the global biases. It has entries, and no products. */
    public InnovationCovariance entries() {
        return entries;
    }

    public List<Family> families() {
        return families;
    }

    /** E of the global biases, a column each. */
    List<double[]> biasLoadings() {
        List<double[]> columns = new ArrayList<>();
        for (ErrorSource source : biases) {
            SparseMatrix e = source.loadings();
            IntStream.range(0, source.size()).forEach(k -> columns.add(e.apply(Vectors.unit(source.size(), k))));
        }
        return columns;
    }

    public int biasCount() {
        return biases.stream().mapToInt(ErrorSource::size).sum();
    }

    /** Why local results cannot be relied on, as a clause, given how many tiles did not settle. Empty if they can. */
    public String shortfall(int unsettledTiles) {
        if (!unreached.isEmpty()) {
            return unreached.get(0).term() + " has too many groups that lie far apart";
        }
        return unsettledTiles == 0
                ? ""
                : "in " + Text.count(unsettledTiles, "place") + " more observations matter than can be solved together";
    }

    /** From an approximate inverse P of the entries to one of S: P − P E (I + Eᵀ P E)⁻¹ Eᵀ P, by Woodbury's formula. */
    public LinearOperator withBiases(LinearOperator p) {
        if (biases.isEmpty()) {
            return p;
        }
        LinearOperator e =
                LinearOperator.beside(biases.stream().map(ErrorSource::loadings).toList());
        int count = e.columns();
        double[][] columns = new double[count][];
        Arrays.setAll(columns, k -> p.apply(e.apply(Vectors.unit(count, k))));
        double[][] seen = Arrays.stream(columns).map(e::adjoint).toArray(double[][]::new);
        Cholesky.of(count, (k, l) -> k == l ? 1 + InverseBlock.LIFT * seen[k][k] : seen[k][l])
                .whiten(columns);
        DenseMatrix modes = new DenseMatrix(columns, p.rows());
        return LinearOperator.symmetric(p.rows(), r -> Vectors.addTo(p.apply(r), -1, modes.adjoint(modes.apply(r))));
    }
}
