package org.analab.cycling;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.model.Integrator;
import org.analab.scheme.Solution;
import org.analab.scheme.ensemble.EnsembleFilter;
import org.analab.scheme.sequential.SequentialMethod;
import org.jspecify.annotations.Nullable;

/** A filter: it steps through the same times as a scheme of one time, but brings each its own B. */
final class SequentialAssimilation extends StaticAssimilation {
    private final Scheme scheme;
    private final SequentialMethod method;
    private SequentialMethod.@Nullable Pass pass;
    private int count;

    SequentialAssimilation(Experiment experiment, Scheme scheme, Schedule schedule) {
        super(experiment, scheme, schedule, null);
        this.scheme = scheme;
        method = (SequentialMethod) scheme.method();
    }

    @Override
    public List<Instant> times(SortedSet<Instant> observed) {
        List<Instant> times = super.times(observed);
        count = times.size();
        return times;
    }

    private SequentialMethod.Pass pass(Setup setup) {
        if (pass == null) {
            pass = method.start(model(setup), setup.modelError(), count);
        }
        return pass;
    }

    @Override
    public Experiment forecast(Experiment declared, Analysis previous, Instant from, Instant time) {
        AnalysisDetails details = AnalysisDetails.of(previous);
        if (method instanceof EnsembleFilter
                && IntStream.range(0, details.fields().size())
                        .anyMatch(v -> !details.setup().distribution(v).isGaussian())) {
            pass(details.setup()).clipped(details.members());
        }
        SequentialMethod.Prior prior =
                pass(details.setup()).forecast(Integrator.vector(details.fields()), from, steps(from, time));
        Experiment next = declared.startingFrom(model(details.setup()).fields(prior.state(), time));
        for (String name : declared.backgroundErrors().keySet()) {
            next = next.withBackgroundError(name, null);
        }
        return next.withBackgroundError(prior.errors());
    }

    @Override
    public Analysis analyze(Experiment now, Instant time) {
        Setup setup = setup(now);
        return setup.solvedBy(scheme, pass(setup)::analyze);
    }

    @Override
    public List<Analysis> finished(List<Analysis> analyses) {
        List<Solution> smoothed = Objects.requireNonNull(pass).smoothed();
        return smoothed.isEmpty()
                ? analyses
                : IntStream.range(0, count)
                        .mapToObj(k ->
                                AnalysisDetails.of(analyses.get(k)).setup().solvedBy(scheme, full -> smoothed.get(k)))
                        .toList();
    }
}
