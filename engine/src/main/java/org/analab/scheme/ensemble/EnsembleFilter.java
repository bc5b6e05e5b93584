package org.analab.scheme.ensemble;

import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.EnsembleModel;
import org.analab.model.Integrator;
import org.analab.problem.FullProblem;
import org.analab.scheme.Solution;
import org.analab.scheme.sequential.SequentialMethod;
import org.jspecify.annotations.Nullable;

/** A filter whose members are the background's own, or else draws from B. It analyzes one time, or cycles. */
public abstract class EnsembleFilter extends SequentialMethod {
    /**
     * What an analysis makes of the members.
     *
     * @param members each less the background, which is the old members' mean
     * @param weights the row of K for an entry of the state
     * @param warning empty unless the result is not to be trusted
     */
    record Update(double[][] members, IntFunction<double[]> weights, String warning) {}

    final FilterOptions settings;

    EnsembleFilter(FilterOptions settings) {
        this.settings = settings;
    }

    /** It leaves the anomalies alone. Any parameters of the model follow the state in them. */
    abstract Update update(double[][] anomalies, ObservedMembers seen, RandomGenerator random);

    @Override
    public List<String> options() {
        return settings.spelt();
    }

    /** The B that the members stand for, which quality control and the diagnostics use. */
    public final EnsembleModel errors() {
        return new EnsembleModel(settings.localization(), 1, null);
    }

    /** Whether it was told how many members to draw from B. */
    public final boolean drawsMembers() {
        return settings.members() > 0;
    }

    @Override
    public final boolean needsModel() {
        return false;
    }

    @Override
    public final Solution solve(FullProblem full) {
        return new EnsemblePass(this, null, null, 1).analyze(full);
    }

    @Override
    public final Pass start(Integrator model, @Nullable BackgroundCovariance q, int times) {
        return new EnsemblePass(this, model, q, times);
    }
}
