package org.analab.explanation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.core.AnalabException;
import org.analab.core.Column;
import org.analab.core.Internal;
import org.analab.core.Lazy;
import org.analab.core.Prose;
import org.analab.core.Table;
import org.analab.core.TableRows;
import org.analab.core.Text;
import org.analab.linear.Indices;
import org.analab.linear.Vectors;
import org.analab.local.heldout.Influences;
import org.analab.observation.InnovationCovariance;
import org.analab.observation.Observations;

/** What an analysis's departures say about the declared B and R. */
public final class Diagnostics {
    /** The normal quantile that leaves 2.5% on each side. */
    private static final double Z = 1.96;
    /** With very many observations 2J/p leaves its range for a misfit that changes no analysis. */
    private static final double IMMATERIAL = 0.05;

    private final Analysis analysis;
    private final Observations observations;
    private final AnalysisDetails details;
    private final Lazy<double[]> influence;
    private final Lazy<Table> sets = new Lazy<>(this::bySet);

    public Diagnostics(Analysis analysis) {
        this.analysis = analysis;
        details = AnalysisDetails.of(analysis);
        observations = details.setup().observations();
        if (!analysis.getScheme().method().usesErrors()) {
            throw new AnalabException(
                    analysis.getScheme().getName() + " uses neither B nor R, which the diagnostics test.",
                    "Score it with crossValidate(scheme: ...).");
        }
        if (observations.size() == 0) {
            throw new AnalabException(
                    "This analysis used no observation, so it has no diagnostics.", "Choose another time.");
        }

        influence = new Lazy<>(() -> Influences.of(details.solver().system(), details.solver()::solve));
    }

    /** 2J/p, whose expected value is 1. */
    public double getChiSquare() {
        return 2 * analysis.getCost().getTotal() / observations.size();
    }

    /** Where 2J/p falls 19 times in 20 if B and R are right, by Wilson and Hilferty's approximation. */
    public List<Double> getExpectedRange() {
        double variance = 2.0 / (9 * observations.size());
        return Stream.of(-Z, Z)
                .map(z -> Math.max(0, Math.pow(1 - variance + z * Math.sqrt(variance), 3)))
                .toList();
    }

    /** The degrees of freedom for signal: the trace of H K. */
    public double getDfs() {
        return Arrays.stream(influence.get()).sum();
    }

    /** For each set its departures, its sigmas as declared and as Desroziers estimates them, and its share of the DFS. */
    public Table getSets() {
        return sets.get();
    }

    /** Desroziers's estimate, if there is one set. */
    public double getSigmaO() {
        return ofOnlySet("sigmaO");
    }

    /** Desroziers's estimate at the observations, if there is one set. */
    public double getSigmaB() {
        return ofOnlySet("sigmaB");
    }

    private double ofOnlySet(String column) {
        if (getSets().size() > 1) {
            throw new AnalabException(
                    "Each set has its own " + column + ".", "Find them in the table diagnostics.sets.");
        }
        return getSets().numbers(column)[0];
    }

    /** Each observation's departures, and its influence: the weight that it has in the analysis of itself. */
    public Table getObservations() {
        return getDepartures().with("influence", Column.of(influence.get(), ""));
    }

    /** Each observation's O−B and O−A. */
    public Table getDepartures() {
        return observations
                .listing()
                .with("omb", Column.of(details.omb(), ""))
                .with("oma", Column.of(details.oma(), ""));
    }

    /** The covariance of the departures against distance, with the declared model's (Hollingsworth and Lönnberg). */
    public Table getCovariances() {
        return new PairCovariances(details.setup()).table();
    }

    /** With w = S⁻¹ d, the expected values of (R w) dᵀ and (H B Hᵀ w) dᵀ are R and H B Hᵀ. */
    private Table bySet() {
        InnovationCovariance s = details.solver().system();
        double[] d = details.problem().departures();
        double[] w = details.solver().solve(d);
        double[] own = Vectors.product(s.variances(), w);
        double[] explained =
                Vectors.addTo(Vectors.sum(d, -1, own), -1, s.shared().apply(w));
        return Table.of(Arrays.stream(observations.setsInUse())
                .mapToObj(set -> {
                    int[] in = observations.inSet(set);
                    return TableRows.row(
                            "set",
                            observations.sets().get(set).set().label(),
                            "count",
                            in.length,
                            "ombMean",
                            Indices.mean(in, i -> details.omb()[i]),
                            "ombRms",
                            Indices.rms(in, i -> details.omb()[i]),
                            "omaMean",
                            Indices.mean(in, i -> details.oma()[i]),
                            "omaRms",
                            Indices.rms(in, i -> details.oma()[i]),
                            "declaredO",
                            Indices.rms(in, i -> observations.sigmas()[i]),
                            "sigmaO",
                            Math.sqrt(Indices.mean(in, i -> own[i] * d[i])),
                            "declaredB",
                            Math.sqrt(Indices.mean(in, s.background()::variance)),
                            "sigmaB",
                            Math.sqrt(Indices.mean(in, i -> explained[i] * d[i])),
                            "dfs",
                            in.length * Indices.mean(in, i -> influence.get()[i]));
                })
                .toList());
    }

    /** Whether 2J/p is in its range or near 1, every set's sigma near its estimate, and Jb near what is expected of it. */
    public boolean isConsistent() {
        return side() == 0 && oddity().isEmpty();
    }

    private int side() {
        if (Math.abs(getChiSquare() - 1) < IMMATERIAL) {
            return 0;
        }
        return getChiSquare() > getExpectedRange().get(1)
                ? 1
                : getChiSquare() < getExpectedRange().get(0) ? -1 : 0;
    }

    private Optional<String> oddity() {
        return oddSet().or(this::oddBackground);
    }

    /** 2 Jb is expected to equal the DFS, with a variance below twice that. */
    private Optional<String> oddBackground() {
        double excess = 2 * analysis.getCost().getBackground() - getDfs();
        return Math.abs(excess) <= Math.max(0.4 * getDfs(), 3 * Math.sqrt(2 * getDfs()))
                ? Optional.empty()
                : Optional.of("the increments are " + (excess > 0 ? "larger or rougher" : "smaller or smoother")
                        + " than B predicts");
    }

    /** The sentence on the set whose sigma is furthest from its estimate, if that is by more than chance and a fifth. */
    private Optional<String> oddSet() {
        double[] estimated = getSets().numbers("sigmaO");
        double[] given = getSets().numbers("declaredO");
        double[] counts = getSets().numbers("count");
        double[] dfs = getSets().numbers("dfs");
        IntToDoubleFunction gap = k -> Math.abs(Math.log(estimated[k] / given[k]));
        return IntStream.range(0, given.length)
                .filter(k -> gap.applyAsDouble(k) > Math.max(0.2, 3 / Math.sqrt(2 * (counts[k] - dfs[k]))))
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .map(k -> "the errors of "
                        + Text.quote(String.valueOf(getSets().get(k).get("set"))) + " look like "
                        + Text.number(estimated[k], 2) + " and not " + Text.number(given[k], 2));
    }

    /** One plain sentence. */
    public String getVerdict() {
        if (!analysis.isConverged()) {
            return "The scheme has not converged, so its cost says nothing about B and R.";
        }
        if (side() == 0) {
            return oddity().map(odd -> "The departures have the expected size overall, but " + odd + ": try tune().")
                    .orElse("The departures agree with the declared B and R.");
        }
        return "The departures are " + (side() > 0 ? "larger" : "smaller")
                + " than the declared B and R predict"
                + oddity().map(odd -> ", and " + odd).orElse("") + ": try tune().";
    }

    /** The units of a set; with no label, those of all. Transformed departures have none. */
    @Internal
    public String unitsOf(String set) {
        return analysis.getExperiment().transforms().isEmpty() ? observations.unitsOf(set) : "";
    }

    @Override
    public String toString() {
        List<Double> range = getExpectedRange();
        return Prose.lines(
                "Departures from the background (omb) and the analysis (oma)",
                TableRows.only(getSets(), "set", "count", "ombMean", "ombRms", "omaMean", "omaRms"),
                "Sigmas as declared, and by Desroziers's estimates",
                TableRows.only(getSets(), "set", "declaredO", "sigmaO", "declaredB", "sigmaB", "dfs"),
                "2J/p is " + Text.number(getChiSquare(), 3) + "; expected " + Text.number(range.get(0), 3) + " to "
                        + Text.number(range.get(1), 3) + ". Degrees of freedom for signal: " + Text.number(getDfs(), 3)
                        + ".",
                Influences.areExact(details.solver().system())
                        ? ""
                        : "At this size each influence is approximate, to within 10%.",
                getVerdict());
    }
}
