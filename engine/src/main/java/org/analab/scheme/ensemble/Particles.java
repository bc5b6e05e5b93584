package org.analab.scheme.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/**
 * The bootstrap particle filter (Gordon, Salmond and Smith 1993). Each member gets the weight
 *
 * <pre>wₖ ∝ exp(−½ (y − h(xₖ))ᵀ R⁻¹ (y − h(xₖ))),</pre>
 *
 * and the analysis is their weighted mean. Systematic resampling then makes the weights equal again. Each extra copy of
 * a member is jittered, since a model with no error would never part them.
 */
public final class Particles extends EnsembleFilter {
    public static final double USUAL_JITTER = 1;

    /** With fewer effective members than this, the weights have collapsed. */
    private static final double FEWEST_EFFECTIVE = 1.5;

    private final double jitter;

    /** The jitter multiplies the bandwidth of Scott's rule, N^(−1/(n + 4)) standard deviations for n values. */
    public Particles(FilterOptions settings, double jitter) {
        super(settings);
        this.jitter = jitter;
    }

    @Override
    public String getName() {
        return "particles";
    }

    @Override
    public List<String> options() {
        List<String> options = new ArrayList<>(super.options());
        if (jitter != USUAL_JITTER) {
            options.add("jitter: " + Text.number(jitter));
        }
        return options;
    }

    @Override
    Update update(double[][] anomalies, ObservedMembers seen, RandomGenerator random) {
        int count = anomalies.length;
        double[] weights = weights(seen);
        double effective = 1 / Vectors.dot(weights, weights);
        boolean collapsed = effective < FEWEST_EFFECTIVE;
        double[] mean = new DenseMatrix(anomalies, anomalies[0].length).adjoint(weights);
        // One member has no covariance, so after a collapse the jitter takes that of the background.
        LinearOperator root = root(anomalies, collapsed ? Vectors.filled(count, 1.0 / count) : weights);
        double bandwidth = jitter * StrictMath.pow(count, -1.0 / (mean.length + 4));
        int[] parents = resample(weights, random);
        double[][] members = new double[count][];
        for (int k = 0; k < count; k++) {
            members[k] = k > 0 && parents[k] == parents[k - 1]
                    ? Vectors.sum(anomalies[parents[k]], bandwidth, root.apply(Vectors.normal(root.columns(), random)))
                    : anomalies[parents[k]].clone();
        }
        Anomalies.centre(members);
        Stream.of(members).forEach(member -> Vectors.addTo(member, 1, mean));
        return new Update(members, Particles::noWeights, collapsed ? collapse(effective, count) : "");
    }

    private static double[] weights(ObservedMembers seen) {
        double[] misfits = new double[seen.members];
        for (int i = 0; i < seen.d.length; i++) {
            for (int k = 0; k < misfits.length; k++) {
                misfits[k] += (seen.d[i] - seen.y[i][k]) * (seen.d[i] - seen.y[i][k]);
            }
        }
        double least = Arrays.stream(misfits).min().orElseThrow();
        double[] likelihoods = Arrays.stream(misfits)
                .map(misfit -> StrictMath.exp((least - misfit) / 2))
                .toArray();
        return Vectors.scaled(1 / Arrays.stream(likelihoods).sum(), likelihoods);
    }

    /** The members at equal steps along the sum of the weights, from a random start. */
    private static int[] resample(double[] weights, RandomGenerator random) {
        int[] parents = new int[weights.length];
        double start = random.nextDouble();
        double reached = weights[0];
        for (int k = 0, parent = 0; k < parents.length; k++) {
            while (reached < (k + start) / parents.length && parent + 1 < parents.length) {
                reached += weights[++parent];
            }
            parents[k] = parent;
        }
        return parents;
    }

    /** A square root of the members' weighted covariance, with as few columns as it can have. */
    private static LinearOperator root(double[][] anomalies, double[] weights) {
        int size = anomalies[0].length;
        double[] mean = new DenseMatrix(anomalies, size).adjoint(weights);
        double unbiased = 1 / (1 - Vectors.dot(weights, weights));
        double[][] scaled = new double[anomalies.length][];
        Arrays.setAll(
                scaled, k -> Vectors.scaled(Math.sqrt(unbiased * weights[k]), Vectors.sum(anomalies[k], -1, mean)));
        LinearOperator wide = new DenseMatrix(scaled, size).transpose();
        return size < anomalies.length
                ? DenseMatrix.of(wide.times(wide.transpose())).root()
                : wide;
    }

    private static String collapse(double effective, int count) {
        return "The weights of particles collapsed: the " + count + " members count as " + Text.number(effective, 2)
                + ". The analysis is then little more than the best of them. Use more members or fewer observations,"
                + " or a filter like letkf.";
    }

    private static double[] noWeights(int entry) {
        throw new AnalabException(
                "particles weighs members and not observations, so it has no gain.", "Use etkf, or look at a.members.");
    }
}
