package org.analab.tuning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Experiment;
import org.analab.analysis.Linearized;
import org.analab.analysis.Setup;
import org.analab.analysis.TrendRegressors;
import org.analab.core.Parallel;
import org.analab.linear.Cholesky;
import org.analab.linear.Vectors;

/**
 * The Gaussian likelihood of the departures. Where the background is a fitted mean or trend it is the restricted one,
 * that of the contrasts which do not depend on the fit.
 */
final class Likelihood {
    /** In the logarithm of a length: the step by which S's entries are differentiated. */
    private static final double STEP = 1e-6;

    private final FreeSettings settings;
    private final CovarianceTerms parts;
    private final List<Setting.Part> terms;
    private final List<LikelihoodBlock> blocks;
    private final double[] departures;
    private final List<double[]> regressors;

    /** The gradient of the log likelihood, and the average of the observed and the expected information. */
    record Slope(double[] gradient, double[][] information) {}

    Likelihood(Setup setup, Linearized linear, FreeSettings settings, List<LikelihoodBlock> blocks) {
        this.settings = settings;
        this.blocks = blocks;
        parts = new CovarianceTerms(setup, linear.increment());
        terms = new Settings(settings.declared())
                .all().stream().map(Setting::part).distinct().toList();
        departures = linear.problem().departures();
        regressors = TrendRegressors.of(setup);
    }

    /** Throws {@link Cholesky.Singular} where S is. */
    Value at(double[] logs) {
        return new Value(logs);
    }

    /** A block's factor, with S⁻¹ times the departures and times each regressor. */
    private record Solved(LikelihoodBlock block, Cholesky factor, double[] w, List<double[]> fitted) {
        double times(double[] whole, double[] own) {
            return block.sign() * Vectors.dot(Vectors.select(whole, block.members()), own);
        }
    }

    /** A matrix D as the gradient sees it: tr((w wᵀ − P) D), and D w. */
    private record Seen(double trace, double[] product) {}

    /** A block's share of the gradient, and for each unknown D w, S⁻¹ D w and Xᵀ S⁻¹ D w. */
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
            Experiment experiment = settings.at(logs);
            CovarianceTerms.Term[] all = Stream.concat(
                            terms.stream().map(part -> parts.entries(part, experiment)), parts.matrices().stream())
                    .toArray(CovarianceTerms.Term[]::new);
            solved = Parallel.map(blocks, block -> solve(block, all));
            normal = Cholesky.of(
                    regressors.size(), (a, b) -> sum(each -> each.times(regressors.get(a), each.fitted.get(b))));
            double[] right = regressors.stream()
                    .mapToDouble(column -> sum(each -> each.times(column, each.w)))
                    .toArray();
            trend = normal.solve(right);
            double misfit = sum(each -> each.times(departures, each.w)) - Vectors.dot(right, trend);
            double contrasts = sum(each -> each.block.sign() * each.w.length) - regressors.size();
            double determinant =
                    sum(each -> each.block.sign() * each.factor.logDeterminant()) + normal.logDeterminant();
            logLikelihood = -(misfit + determinant + contrasts * Math.log(2 * Math.PI)) / 2;
        }

        private double sum(ToDoubleFunction<Solved> term) {
            return solved.stream().mapToDouble(term).sum();
        }

        private Solved solve(LikelihoodBlock block, CovarianceTerms.Term[] all) {
            int[] members = block.members();
            double[][] sum = all[0].among(members);
            for (int term = 1; term < all.length; term++) {
                double[][] rows = all[term].among(members);
                for (int i = 0; i < rows.length; i++) {
                    Vectors.addTo(sum[i], 1, rows[i]);
                }
            }
            Cholesky factor = Cholesky.of(sum);
            return new Solved(
                    block,
                    factor,
                    factor.solve(Vectors.select(departures, members)),
                    regressors.stream()
                            .map(column -> factor.solve(Vectors.select(column, members)))
                            .toList());
        }

        Slope slope() {
            int count = logs.length;
            Map<Setting.Part, CovarianceTerms.Term> here = new HashMap<>();
            Map<Integer, CovarianceTerms.Term> stepped = new HashMap<>();
            for (int k = 0; k < count; k++) {
                Setting setting = settings.free().get(k);
                here.computeIfAbsent(setting.part(), part -> parts.entries(part, settings.at(logs)));
                if (!setting.isSigma()) {
                    stepped.put(
                            k,
                            parts.entries(
                                    setting.part(), settings.at(Vectors.sum(logs, STEP, Vectors.unit(count, k)))));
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
                Solved own, Map<Setting.Part, CovarianceTerms.Term> here, Map<Integer, CovarianceTerms.Term> stepped) {
            double[] w = own.w.clone();
            IntStream.range(0, trend.length).forEach(c -> Vectors.addTo(w, -trend[c], own.fitted.get(c)));
            double[][] weights = weights(own, w);
            int[] members = own.block.members();
            Map<Setting.Part, Seen> seen = new HashMap<>();
            here.forEach((part, entries) -> seen.put(part, see(entries, members, weights, w)));
            int count = logs.length;
            Share share = new Share(
                    own.block.sign(), new double[count], new double[count][], new double[count][], new double[count][]);
            for (int k = 0; k < count; k++) {
                Seen term =
                        Objects.requireNonNull(seen.get(settings.free().get(k).part()));
                CovarianceTerms.Term further = stepped.get(k);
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

    private static Seen see(CovarianceTerms.Term term, int[] members, double[][] weights, double[] w) {
        double[][] upper = term.among(members);
        double trace = 0;
        double[] product = new double[w.length];
        for (int i = 0; i < w.length; i++) {
            double[] row = upper[i];
            trace += 2 * Vectors.dot(row, weights[i]) - row[i] * weights[i][i];
            Vectors.addTo(product, w[i], row);
            product[i] += Vectors.dot(row, w) - row[i] * w[i];
        }
        return new Seen(trace, product);
    }
}
