package org.analab.cycling;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.BiFunction;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.UserCode;
import org.analab.model.Clock;
import org.analab.model.Integrator;
import org.analab.observation.ObservationSet;
import org.jspecify.annotations.Nullable;

/** A scheme of one time, with the declared B at each. The forecast is the user's, or the model's, or persistence. */
class StaticAssimilation implements Assimilation {
    private final Experiment experiment;
    private final Scheme scheme;
    private final Schedule schedule;
    private final @Nullable BiFunction<Analysis, Instant, @Nullable Object> forecast;
    private @Nullable Integrator model;
    private boolean first = true;

    StaticAssimilation(
            Experiment experiment,
            Scheme scheme,
            Schedule schedule,
            @Nullable BiFunction<Analysis, Instant, @Nullable Object> forecast) {
        this.experiment = experiment;
        this.scheme = scheme;
        this.schedule = schedule;
        this.forecast = forecast;
    }

    private boolean runsModel() {
        return forecast == null && experiment.model().isPresent();
    }

    @Override
    public List<Instant> times(SortedSet<Instant> observed) {
        List<Instant> times = new ArrayList<>(schedule.times(observed, experiment::spell));
        // The background is valid at from:, and a model leads on from there.
        if (runsModel() && schedule.from() != null && schedule.from().isBefore(times.get(0))) {
            times.add(0, schedule.from());
        }
        for (int k = 1; runsModel() && k < times.size(); k++) {
            steps(times.get(k - 1), times.get(k));
        }
        return List.copyOf(times);
    }

    final int steps(Instant from, Instant to) {
        Clock clock = experiment.clock().orElseThrow();
        return clock.stepsIn(
                Duration.between(from, to),
                () -> schedule.every() != null
                        ? "every: of cycle"
                        : "With no every:, cycle takes each time of the observations. The gap before "
                                + clock.spell(to));
    }

    /** For the state that the first analysis had. */
    final Integrator model(Setup setup) {
        if (model == null) {
            model = new Integrator(experiment.model().orElseThrow(), setup.state());
        }
        return model;
    }

    @Override
    public ObservationSet observations(Timetable set, Instant time) {
        return set.at(time, schedule.around(time));
    }

    @Override
    public Experiment forecast(Experiment declared, Analysis previous, Instant from, Instant time) {
        if (runsModel()) {
            AnalysisDetails details = AnalysisDetails.of(previous);
            Integrator own = model(details.setup());
            double[] next = own.advance(Integrator.vector(details.fields()), from, steps(from, time));
            return declared.startingFrom(own.fields(next, time));
        }
        return UserCode.run(
                "forecast:",
                () -> experiment.spell(time),
                () -> Forecast.asBackground(
                        declared, previous, forecast == null ? previous : forecast.apply(previous, time)));
    }

    /** A model keeps the units that the first time showed to be right. */
    final Setup setup(Experiment now) {
        boolean checksUnits = first || !runsModel();
        first = false;
        return Setup.ofAny(now, checksUnits);
    }

    @Override
    public Analysis analyze(Experiment now, Instant time) {
        return setup(now).analyze(scheme);
    }
}
