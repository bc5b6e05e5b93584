package org.analab.validation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.analab.analysis.Analysis;
import org.analab.analysis.AnalysisDetails;
import org.analab.analysis.Experiment;
import org.analab.analysis.Scheme;
import org.analab.analysis.Setup;
import org.analab.core.Lazy;
import org.analab.core.Table;
import org.analab.covariance.BackgroundCovariance;
import org.analab.grid.Field;
import org.analab.scheme.sequential.SequentialMethod;
import org.analab.scheme.variational.Var4d;

/**
 * Several schemes on one experiment: how far each is from the first, at worst and as a root mean square, with its
 * cost, iterations and time. With several variables the distances are in units of each one's σb.
 */
public final class Comparison extends Table {
    private final List<Analysis> analyses;

    private Comparison(List<Analysis> analyses) {
        super(Table.of(analyses.stream().map(each -> row(each, analyses.get(0))).toList())
                .from("the comparison"));
        this.analyses = analyses;
    }

    /** Quality control runs once. Each scheme starts afresh, so that none is timed on another's factorization. */
    public static Comparison of(Experiment experiment, List<Scheme> schemes) {
        Lazy<Setup> shared = new Lazy<>(() -> Setup.of(experiment.readyFor(schemes.stream()
                .filter(scheme -> !standsAlone(scheme))
                .max(Comparator.comparing(scheme -> scheme.method().usesErrors()))
                .orElseThrow())));
        return new Comparison(schemes.stream()
                .map(scheme -> standsAlone(scheme)
                        ? experiment.analyze(scheme)
                        : shared.get().fresh().analyze(scheme))
                .toList());
    }

    private static boolean standsAlone(Scheme scheme) {
        return scheme.method() instanceof Var4d || scheme.method() instanceof SequentialMethod;
    }

    /** Results that exist already, on one grid. */
    public static Comparison among(List<Analysis> analyses) {
        return new Comparison(List.copyOf(analyses));
    }

    private static Map<String, Object> row(Analysis analysis, Analysis first) {
        List<String> variables = first.getVariables();
        BackgroundCovariance b = AnalysisDetails.of(first).setup().b();
        if (variables.size() > 1) {
            b.require("A comparison of several variables");
        }
        double largest = 0;
        double squares = 0;
        for (String name : variables) {
            Field difference = variables.size() == 1
                    ? analysis.getField().minus(first.getField())
                    : analysis.getAt(name)
                            .getField()
                            .minus(first.getAt(name).getField())
                            .div(b.typicalSigma(b.state().variable(name)));
            largest = Math.max(largest, difference.getMaxAbs());
            squares += Math.pow(difference.getRms(), 2) / variables.size();
        }
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("scheme", analysis.getScheme().toString());
        row.put("distance", largest);
        row.put("rms", Math.sqrt(squares));
        row.put(
                "cost",
                analysis.getScheme().method().usesErrors()
                        ? (Object) analysis.getCost().getTotal()
                        : null);
        row.put("iterations", analysis.getIterations());
        row.put("seconds", Math.rint(1e4 * analysis.getSeconds()) / 1e4);
        return row;
    }

    /** The results, in the order of the rows. */
    public List<Analysis> getAnalyses() {
        return analyses;
    }
}
