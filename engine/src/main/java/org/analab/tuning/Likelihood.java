package org.analab.tuning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Experiment;
import org.analab.analysis.Setup;
import org.analab.analysis.TrendRegressors;
import org.analab.core.Parallel;
import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;
import org.analab.linear.Vectors;

/**
 * The Gaussian likelihood of the departures. Where the background is a fitted mean or trend it is the restricted one,
 * that of the contrasts which do not depend on the fit.
 */
final class Likelihood {
    /** In the logarithm of a length: the step by which S's entries are differentiated. */
    private static final double STEP = 1e-6;

    private final FreeSettings unknowns;
    private final CovarianceTerms parts;
    private final List<Setting.Part> terms;
    private final List<LikelihoodBlock> pieces;
    private final double[] departures;
    private final List<double[]> regressors;

    /** The gradient of the log likelihood, and the average of the observed and the expected information. */
    record Slope(double[] gradient, double[][] information) {}

    Likelihood(Setup setup, FreeSettings unknowns, List<LikelihoodBlock> pieces) {
        this.unknowns = unknowns;
        this.pieces = pieces;
        parts = new CovarianceTerms(setup);
        terms = new Settings(unknowns.declared())
                .all().stream().map(Setting::part).distinct().toList();
        departures = setup.problem().departures();
        regressors = TrendRegressors.of(setup);
    }

    /** Throws {@link Cholesky.Singular} where S is. */
    Value at(double[] logs) {
        return new Value(logs);
    }

    /** A piece's factor, with S⁻¹ times the departures and times each regressor. */
    private record Solved(LikelihoodBlock piece, Cholesky factor, double[] w, List<double[]> fitted) {
        double times(double[] whole, double[] own) {
            return piece.sign() * Vectors.dot(Vectors.select(whole, piece.members()), own);
        }
    }

    /** A matrix D as the gradient sees it: tr((w wᵀ − P) D), and D w. */
    private record Seen(double trace, double[] product) {}

    /** A piece's share of the gradient, and for each unknown D w, S⁻¹ D w and Xᵀ S⁻¹ D w. */
    private record Share(int sign, double[] gradient, double[][] products, double[][] solved, double[][] alongTrend) {}

    /** The likelihood at one point. */
    final class Value {
        final double[] logs;
        final double logLikelihood;
        private final List<Solved> solved;
        private final Cholesky normal;
        private final double[] trend;

        private Value(double[] logs) {
            this.logs = logs;
            Experiment experiment = unknowns.at(logs);
            DenseMatrix.Entries[] all = Stream.concat(
                            terms.stream().map(part -> parts.entries(part, experiment)), parts.matrices().stream())
                    .toArray(DenseMatrix.Entries[]::new);
            solved = Parallel.map(pieces, piece -> solve(piece, all));
            normal = Cholesky.of(
                    regressors.size(), (a, b) -> sum(each -> each.times(regressors.get(a), each.fitted.get(b))));
            double[] right = regressors.stream()
                    .mapToDouble(column -> sum(each -> each.times(column, each.w)))
                    .toArray();
            trend = normal.solve(right);
            double misfit = sum(each -> each.times(departures, each.w)) - Vectors.dot(right, trend);
            double contrasts = sum(each -> each.piece.sign() * each.w.length) - regressors.size();
            double determinant =
                    sum(each -> each.piece.sign() * each.factor.logDeterminant()) + normal.logDeterminant();
            logLikelihood = -(misfit + determinant + contrasts * Math.log(2 * Math.PI)) / 2;
        }

        private double sum(ToDoubleFunction<Solved> term) {
            return solved.stream().mapToDouble(term).sum();
        }

        private Solved solve(LikelihoodBlock piece, DenseMatrix.Entries[] all) {
            int[] members = piece.members();
            Cholesky factor = Cholesky.of(members.length, (i, j) -> {
                double sum = 0;
                for (DenseMatrix.Entries term : all) {
                    sum += term.get(members[i], members[j]);
                }
                return sum;
            });
            return new Solved(
                    piece,
                    factor,
                    factor.solve(Vectors.select(departures, members)),
                    regressors.stream()
                            .map(column -> factor.solve(Vectors.select(column, members)))
                            .toList());
        }

        Slope slope() {
            int count = logs.length;
            Map<Setting.Part, DenseMatrix.Entries> here = new HashMap<>();
            Map<Integer, DenseMatrix.Entries> stepped = new HashMap<>();
            for (int k = 0; k < count; k++) {
                Setting setting = unknowns.free().get(k);
                here.computeIfAbsent(setting.part(), part -> parts.entries(part, unknowns.at(logs)));
                if (!setting.isSigma()) {
                    stepped.put(
                            k,
                            parts.entries(
                                    setting.part(), unknowns.at(Vectors.sum(logs, STEP, Vectors.unit(count, k)))));
                }
            }
            return total(Parallel.map(solved, each -> share(each, here, stepped)));
        }

        private Slope total(List<Share> shares) {
            int count = logs.length;
            double[] gradient = new double[count];
            double[][] information = new double[count][count];
            double[][] alongTrend = new double[count][trend.length];
            for (Share share : shares) {
                Vectors.addTo(gradient, share.sign, share.gradient);
                for (int a = 0; a < count; a++) {
                    Vectors.addTo(alongTrend[a], share.sign, share.alongTrend[a]);
                    for (int b = 0; b < count; b++) {
                        information[a][b] += share.sign * Vectors.dot(share.products[a], share.solved[b]) / 2;
                    }
                }
            }
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    information[a][b] -= Vectors.dot(alongTrend[a], normal.solve(alongTrend[b])) / 2;
                }
            }
            return new Slope(gradient, information);
        }

        private Share share(
                Solved own, Map<Setting.Part, DenseMatrix.Entries> here, Map<Integer, DenseMatrix.Entries> stepped) {
            double[] w = own.w.clone();
            IntStream.range(0, trend.length).forEach(c -> Vectors.addTo(w, -trend[c], own.fitted.get(c)));
            double[][] weights = weights(own, w);
            int[] members = own.piece.members();
            Map<Setting.Part, Seen> seen = new HashMap<>();
            here.forEach((part, entries) -> seen.put(part, see(entries, members, weights, w)));
            int count = logs.length;
            Share share = new Share(
                    own.piece.sign(), new double[count], new double[count][], new double[count][], new double[count][]);
            for (int k = 0; k < count; k++) {
                Seen term =
                        Objects.requireNonNull(seen.get(unknowns.free().get(k).part()));
                DenseMatrix.Entries further = stepped.get(k);
                Seen derivative = further == null
                        ? new Seen(2 * term.trace, Vectors.scaled(2, term.product))
                        : difference(see(further, members, weights, w), term);
                share.gradient[k] = derivative.trace / 2;
                share.products[k] = derivative.product;
                share.solved[k] = own.factor.solve(derivative.product);
                share.alongTrend[k] = own.fitted.stream()
                        .mapToDouble(column -> Vectors.dot(column, derivative.product))
                        .toArray();
            }
            return share;
        }

        /** w wᵀ − P, where P is S⁻¹ less what the trend takes. */
        private double[][] weights(Solved own, double[] w) {
            double[][] rows = own.factor.inverse();
            for (int i = 0; i < w.length; i++) {
                int row = i;
                double[] taken = normal.solve(
                        own.fitted.stream().mapToDouble(column -> column[row]).toArray());
                rows[i] = Vectors.addTo(Vectors.scaled(w[i], w), -1, rows[i]);
                IntStream.range(0, taken.length).forEach(c -> Vectors.addTo(rows[row], taken[c], own.fitted.get(c)));
            }
            return rows;
        }
    }

    private static Seen difference(Seen further, Seen here) {
        return new Seen(
                (further.trace - here.trace) / STEP,
                Vectors.scaled(1 / STEP, Vectors.sum(further.product, -1, here.product)));
    }

    /** One pass over the lower triangle, in bands of rows, with no matrix kept. */
    private static Seen see(DenseMatrix.Entries entries, int[] members, double[][] weights, double[] w) {
        int band = 128;
        Seen[] bands = new Seen[(w.length + band - 1) / band];
        Parallel.blocks(w.length, band, (from, to) -> {
            double trace = 0;
            double[] product = new double[w.length];
            double[] row = new double[w.length];
            for (int i = from; i < to; i++) {
                for (int j = 0; j <= i; j++) {
                    row[j] = entries.get(members[i], members[j]);
                    product[j] += row[j] * w[i];
                }
                product[i] += Vectors.dot(row, w, i);
                trace += 2 * Vectors.dot(row, weights[i], i) + row[i] * weights[i][i];
            }
            bands[from / band] = new Seen(trace, product);
        });
        return Stream.of(bands)
                .reduce((a, b) -> new Seen(a.trace + b.trace, Vectors.sum(a.product, 1, b.product)))
                .orElseThrow();
    }
}
