package org.analab.cycling;

import java.util.LinkedHashMap;
import java.util.Map;
import org.analab.analysis.Analysis;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.core.AnalabException;
import org.analab.core.Monitor;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.model.BlowUp;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.tuning.SweepPlan;
import org.jspecify.annotations.Nullable;

/**
 * Scores each row of a sweep by a whole cycle against a twin's truth.
 *
 * @param skip how many of each cycle's first results are left out
 * @param variable null if there is only one
 */
public record TwinSweep(TwinRun twin, int skip, @Nullable String variable) implements SweepPlan.Scorer {
    private static final Schedule OBSERVED_TIMES = new Schedule(null, null, null, null);

    /** A cycle that loses the truth is what a sweep is there to find, so it is a remark and no warning. */
    @Override
    public Map<String, Object> scores(Experiment experiment, Scheme scheme) {
        Map<String, Object> row = new LinkedHashMap<>();
        Cycle series;
        try {
            series = cycle(experiment, scheme);
        } catch (AnalabException e) {
            if (!BlowUp.isCauseOf(e)) {
                throw e;
            }
            return TableRows.row("rmse", Double.NaN, "remark", "blew up");
        }
        Verification scores = new Verification(series, twin, skip, variable);
        row.put("rmse", scores.getRmse());
        if (scheme.method() instanceof SequentialMethod) {
            row.put("spread", scores.getSpread());
            row.put("crps", scores.getCrps());
        }
        row.put("remark", Divergence.start(series).isPresent() ? "lost the truth" : "");
        return row;
    }

    private static Cycle cycle(Experiment experiment, Scheme scheme) {
        Monitor outer = Monitor.current();
        // The sweep's own progress is the one to show.
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return outer.cancelled();
            }
        }.watch(() -> Cycle.of(experiment, scheme, OBSERVED_TIMES, null));
    }

    /** The cycle's last. */
    @Override
    public Analysis analysis(Experiment experiment, Scheme scheme) {
        Cycle series = cycle(experiment, scheme);
        return series.get(series.size() - 1);
    }

    @Override
    public String heading() {
        return "the twin's truth" + (skip == 0 ? "" : ", without the first " + Text.count(skip, "result"));
    }
}
