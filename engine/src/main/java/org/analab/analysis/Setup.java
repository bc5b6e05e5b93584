package org.analab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.analab.analysis.summary.CheckedProblem;
import org.analab.analysis.summary.ObservationCounts;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.observation.Finding;
import org.analab.observation.Guess;
import org.analab.observation.ObservationOperator;
import org.analab.observation.ObservationSet;
import org.analab.observation.Observations;
import org.analab.observation.Scope;
import org.analab.observation.ScreenedSet;
import org.analab.problem.Problem;

/** An experiment made ready for any scheme: its state, its B, the accepted observations and the background. */
public final class Setup implements CheckedProblem {
    private final Screening screening;
    private final Observations observations;
    private final List<Finding> findings;
    private final Lazy<List<Guess>> guesses;
    private final Lazy<ObservationOperator> operator;
    private final Lazy<Problem> problem = new Lazy<>(() -> problemAbout(null));

    private Setup(Screening screening, Observations observations, List<Finding> findings) {
        this.screening = screening;
        this.observations = observations;
        this.findings = findings;
        Lazy<List<Guess>> made = new Lazy<>(() -> screening.guesses(observations));
        this.guesses = made;
        this.operator = new Lazy<>(() -> new ObservationOperator(observations, made.get(), screening.b()));
    }

    /** After quality control. It is an error if no observation is left. */
    public static Setup of(Experiment experiment) {
        experiment.edits().requireKnown(experiment.observationSets());
        Setup setup = ofAny(experiment);
        ObservationCounts census = new ObservationCounts(setup);
        if (setup.observations.size() == 0) {
            throw new AnalabException("No observation can be used: " + census.all() + ".", census.advice());
        }
        census.warnings().forEach(Monitor.current()::warn);
        return setup;
    }

    /** After quality control, though no observation may be left: for one time of many. */
    public static Setup ofAny(Experiment experiment) {
        Setup setup = unchecked(experiment);
        new UnitCheck(setup.screening, setup).run();
        for (var declared : experiment.qualityControl().entrySet()) {
            List<ObservationSet> scope = Scope.of(declared.getKey(), experiment.observationSets());
            for (Check check : declared.getValue()) {
                setup = setup.observations.size() == 0 ? setup : setup.after(check, scope);
            }
        }
        return setup;
    }

    /** Before quality control, and with no look at the values. */
    public static Setup unchecked(Experiment experiment) {
        Screening screening = new Screening(experiment);
        return new Setup(screening, Observations.of(screening.b().state(), screening.sets()), List.of());
    }

    private Setup after(Check check, List<ObservationSet> scope) {
        List<Finding> more = new ArrayList<>(findings);
        BitSet rejected = new BitSet();
        for (Check.Verdict verdict :
                check.examine(this, i -> scope.contains(observations.setOf(i).set()))) {
            int i = verdict.observation();
            rejected.set(i, !verdict.status().isUsed());
            more.add(new Finding(
                    observations.setNumbers()[i],
                    observations.rows()[i],
                    verdict.status(),
                    check.name(),
                    verdict.reason()));
        }
        int[] kept = IntStream.range(0, observations.size())
                .filter(i -> !rejected.get(i))
                .toArray();
        return new Setup(screening, observations.select(kept), List.copyOf(more));
    }

    /** With only these of its observations. A background that is computed from them is computed again. */
    public Setup keeping(int[] chosen) {
        return new Setup(screening, observations.select(chosen), findings);
    }

    /** The same, without the matrices that have been made from it. */
    public Setup fresh() {
        return new Setup(screening, observations, findings);
    }

    /** The same accepted rows under an experiment that differs in its statistics alone. No check runs again. */
    public Setup under(Experiment changed) {
        Screening other = new Screening(changed);
        Observations same = Observations.of(other.b().state(), other.sets(), set -> {
            int number = IntStream.range(0, other.sets().size())
                    .filter(each -> other.sets().get(each).set() == set.set())
                    .findFirst()
                    .orElseThrow();
            return Arrays.stream(observations.inSet(number))
                    .map(i -> observations.rows()[i])
                    .filter(row -> set.statuses()[row].isUsed())
                    .toArray();
        });
        return new Setup(other, same, findings);
    }

    public Analysis analyze(Scheme scheme) {
        return Analysis.of(this, scheme);
    }

    public Experiment experiment() {
        return screening.experiment();
    }

    @Override
    public BackgroundCovariance b() {
        return screening.b();
    }

    @Override
    public Observations observations() {
        return observations;
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public List<Guess> guesses() {
        return guesses.get();
    }

    @Override
    public boolean hasQualityControl() {
        return !experiment().qualityControl().isEmpty();
    }

    @Override
    public List<String> checkNotes() {
        return experiment().qualityControl().values().stream()
                .flatMap(List::stream)
                .map(check -> check.approximation(observations.size()))
                .toList();
    }

    /** Whether the background changes with the observations that are accepted. */
    public boolean hasDerivedBackground() {
        return screening.hasDerivedBackground();
    }

    @Override
    public boolean needsHeights(ScreenedSet set) {
        return screening.needsHeights(set.set());
    }

    @Override
    public ObservationOperator operator() {
        return operator.get();
    }

    @Override
    public Problem problem() {
        return problem.get();
    }

    @Override
    public String toString() {
        return Text.count(observations.size(), "observation") + " of " + Text.list(state().names());
    }
}
