package org.analab.reanalysis;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.cycling.Schedule;
import org.analab.io.file.FileKind;
import org.analab.io.file.FilePattern;
import org.analab.scheme.variational.Var4d;
import org.jspecify.annotations.Nullable;

/**
 * What a script asks of {@code reanalyze}.
 *
 * @param output names the file of each time
 * @param error whether the analysis error is saved too
 * @param tuning null for the declared statistics; otherwise they are fitted at each time, but for those named here
 * @param version Analab's own, since another may give other numbers
 * @param standIns gives what decides the behaviour of an object that the engine cannot look into, such as a closure;
 *     any other object it gives back
 */
public record Plan(
        Experiment experiment,
        Scheme scheme,
        Schedule schedule,
        FilePattern output,
        boolean error,
        @Nullable List<String> tuning,
        String version,
        UnaryOperator<Object> standIns) {
    /** Hourly reports come some minutes off the hour. One from further away is of other weather. */
    private static final Duration USUAL_WINDOW = Duration.ofHours(1);

    public Plan {
        Duration every = schedule.every();
        if (schedule.window() == null && every != null) {
            Duration window = every.compareTo(USUAL_WINDOW) < 0 ? every : USUAL_WINDOW;
            schedule = new Schedule(every, schedule.from(), schedule.to(), window);
        }
        if (!FileKind.name(output.at(Instant.EPOCH)).toLowerCase(Locale.ROOT).endsWith(".nc")) {
            throw new AnalabException(
                    "reanalyze writes NetCDF, and " + Text.quote(output.toString()) + " does not end in .nc.",
                    "Name the files like 'out/T-{yyyyMM}.nc'.");
        }
        if (scheme.method() instanceof Var4d) {
            throw new AnalabException(
                    "reanalyze takes each time on its own, and var4d joins several by the model.",
                    "Use cycle for var4d, or give reanalyze another scheme:, like scheme: cvt.");
        }
        experiment.readyFor(scheme).requireComplete();
    }
}
