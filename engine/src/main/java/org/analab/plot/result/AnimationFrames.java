package org.analab.plot.result;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.analab.analysis.Analysis;
import org.analab.analysis.KeptIterates;
import org.analab.core.AnalabException;
import org.analab.grid.Ensemble;
import org.analab.model.Clock;
import org.analab.model.Trajectory;
import org.analab.plot.axis.Measure;
import org.analab.plot.option.TableShapes;
import org.analab.tuning.Sweep;
import org.jspecify.annotations.Nullable;

/** The frames of whatever is animated. */
public final class AnimationFrames {
    /** What one frame plots, which is computed only if the frame is used. The caption may be empty. */
    public record Frame(String caption, Supplier<Object> subject) {}

    private AnimationFrames() {}

    public static List<Frame> of(@Nullable Object subject) {
        if (subject instanceof Sweep sweep) {
            return IntStream.range(0, sweep.size())
                    .mapToObj(row -> new Frame(
                            TuningCharts.caption(sweep, row),
                            () -> sweep.getAnalyses().get(row)))
                    .toList();
        }
        if (subject instanceof Analysis analysis && analysis.getIterations() > 0) {
            int last = analysis.getIterations();
            Set<Integer> kept = KeptIterates.of(analysis);
            return IntStream.rangeClosed(0, last)
                    .filter(step -> kept.isEmpty() || kept.contains(step) || step == 0 || step == last)
                    .mapToObj(step -> new Frame("iteration " + step, () -> analysis.iterate(step)))
                    .toList();
        }
        if (subject instanceof Ensemble members) {
            return IntStream.range(0, members.size())
                    .mapToObj(k -> new Frame("member " + k, () -> members.fields(k)))
                    .toList();
        }
        if (subject instanceof Trajectory run) {
            Clock clock = new Clock(run.model().step());
            List<Instant> times = run.getTimes();
            return IntStream.range(0, run.size())
                    .mapToObj(index -> new Frame(
                            clock.spell(times.get(index)),
                            () -> run.getVariables().stream()
                                    .map(name -> run.getAt(name).get(index).withTime(null))
                                    .toList()))
                    .toList();
        }
        if (subject instanceof Map<?, ?> captioned && TableShapes.of(subject).isEmpty()) {
            return captioned.entrySet().stream()
                    .map(entry -> new Frame(Measure.text(entry.getKey()), entry::getValue))
                    .toList();
        }
        if (subject instanceof List<?> things && TableShapes.of(subject).isEmpty()) {
            return IntStream.range(0, things.size())
                    .mapToObj(index -> new Frame("", () -> things.get(index)))
                    .toList();
        }
        throw new AnalabException(
                subject instanceof Analysis direct
                        ? "The analysis by " + direct.getScheme().getName() + " has no iterates to animate."
                        : "animate needs several things to show in turn.",
                "Give a cycle, a list of fields or results, a sweep, or the result of an iterative scheme.");
    }
}
