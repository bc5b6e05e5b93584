package org.analab.reanalysis;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Experiment;
import org.analab.analysis.Setup;
import org.analab.core.Quantity;
import org.analab.core.TableRows;
import org.analab.cycling.Cycle;
import org.analab.grid.Field;
import org.analab.io.Saving;
import org.analab.observation.ScreenedSet;
import org.analab.tuning.Fit;
import org.analab.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of one time's analysis.
 *
 * @param fields none if it failed
 * @param scores a row for each set; if it failed, one row that says why
 */
record TimeResult(List<Field> fields, List<Map<String, Object>> scores, StationCounts stations) {
    /** An error of any kind stays with its time, but for a lack of memory, which is the whole run's. */
    static TimeResult of(Instant time, Experiment experiment, Plan plan) {
        try {
            return analyzed(time, experiment, plan);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return failed(time, e);
        }
    }

    static TimeResult failed(Instant time, Exception cause) {
        return new TimeResult(
                List.of(),
                List.of(TableRows.row("time", time, Scores.PROBLEM, Troubles.inOneLine(cause))),
                new StationCounts());
    }

    private static TimeResult analyzed(Instant time, Experiment declared, Plan plan) {
        List<String> fixed = plan.tuning();
        Fit fit = fixed == null ? null : Tuning.of(declared, fixed, false);
        Analysis analysis = (fit == null ? declared : fit.getExperiment()).analyze(plan.scheme());
        Setup setup = AnalysisDetails.of(analysis).setup();
        List<Map<String, Object>> scores = Cycle.scores(analysis, time);
        for (int set = 0; set < scores.size(); set++) {
            Map<String, Object> row = scores.get(set);
            ScreenedSet own = setup.observations().sets().get(set);
            String units = own.variable() == ScreenedSet.NO_VARIABLE
                    ? own.set().units()
                    : setup.state().units().get(own.variable());
            if (!units.isEmpty()) {
                row.put(Scores.UNITS, units);
            }
            if (fit != null) {
                fit.getSettings()
                        .forEach(setting ->
                                row.put(String.valueOf(setting.get("setting")), plain(setting.get("fitted"))));
            }
        }
        return new TimeResult(Saving.fields(analysis, plan.error()), scores, StationCounts.of(setup));
    }

    /** A length is in metres, as in any saved table. */
    private static @Nullable Object plain(@Nullable Object fitted) {
        return fitted instanceof Quantity quantity ? quantity.value() : fitted;
    }

    boolean hasFailed() {
        return fields.isEmpty();
    }
}
