package org.analab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.Column;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.core.Text;
import org.analab.covariance.ObservedCovariance;
import org.analab.covariance.Probes;
import org.analab.grid.Interpolation;
import org.analab.grid.Sites;
import org.analab.grid.State;
import org.analab.grid.surface.Mask;
import org.analab.linear.Vectors;
import org.analab.local.error.AnalysisErrors;
import org.analab.observation.InnovationCovariance;
import org.analab.observation.Placement;
import org.analab.problem.Problem;
import org.analab.transform.Distribution;
import org.jspecify.annotations.Nullable;

/** OI at listed sites, from their own heights, with the covariances taken at the sites themselves. */
public final class Prediction {
    private final Setup setup;
    private final Table stations;
    private final InnovationCovariance s;
    private final AnalysisErrors errors;
    private final double[] weights;

    private Prediction(Setup setup, Table stations) {
        this.setup = setup;
        this.stations = stations;
        Problem problem = Linearized.of(setup).problem();
        s = problem.atStations();
        errors = new AnalysisErrors(s, problem.solverAtStations()::solve);
        weights = problem.solverAtStations().solve(problem.departures());
    }

    /**
     * The sites' own columns, then {@code analysis} and {@code error}; with several variables, {@code u_analysis} and
     * so on. A site that cannot be predicted keeps its row, with empty cells and a warning.
     *
     * @param stations the same rows with the standard columns of a station table
     * @param variable null for all of them
     */
    public static Table at(Experiment experiment, Table own, Table stations, @Nullable String variable) {
        Prediction prediction = new Prediction(
                RobustWeights.atStations(Setup.of(CoveringGrid.cover(experiment, stations)))
                        .fitted(true),
                stations);

        State state = prediction.setup.state();
        List<String> names = variable == null ? state.names() : List.of(variable);
        Table result = own;
        for (String name : names) {
            result = prediction.addTo(result, state.variable(name), names.size() == 1 ? "" : name + "_");
        }
        return result;
    }

    private Table addTo(Table table, int variable, String prefix) {
        State state = setup.state();
        double lapseRate = stations.has("elevation") ? lapseRate(variable) : 0;
        Sites all = state.covariates().at(Placement.of(stations, state, heights(lapseRate), true), stations, variable);
        int[] known = predictable(all, variable);
        Sites sites = all.select(known);
        double[] background = setup.guesses().get(variable).at(sites);
        ObservedCovariance seen = seenAt(sites, variable);
        double[] increment = known.length == 0 ? background : s.background().spread(weights, seen);
        double[] variances = known.length == 0 ? background : variances(seen, sites);
        if (known.length > 0) {
            setup.drift().ifPresent(drift -> drift.addVariances(variances, sites, variable, seen));
        }
        double[] analysis = Vectors.filled(all.size(), Double.NaN);
        double[] error = analysis.clone();
        Distribution distribution = setup.distribution(variable);
        for (int k = 0; k < known.length; k++) {
            analysis[known[k]] =
                    background[k] + increment[k] + lapseRate * (sites.height()[k] - sites.ground()[k]) / 1000;
            error[known[k]] = distribution.error(analysis[known[k]], Math.sqrt(variances[k]));
            analysis[known[k]] = distribution.median(analysis[known[k]]);
        }
        Stream.of(prefix + "analysis", prefix + "error")
                .filter(table::has)
                .forEach(name -> Monitor.current()
                        .warn("The column " + Text.quote(name) + " of " + table.source() + " is replaced."));
        String units = state.units().get(variable);
        return table.with(prefix + "analysis", Column.of(analysis, units))
                .with(prefix + "error", Column.of(error, units));
    }

    /** That of the first set which has one, in the state's units per km. */
    private double lapseRate(int variable) {
        return setup.observations().sets().stream()
                .filter(set -> set.variable() == variable)
                .mapToDouble(set -> set.set().lapseRate() * set.conversion().scale())
                .filter(rate -> rate != 0)
                .findFirst()
                .orElse(0);
    }

    private Placement.Heights heights(double lapseRate) {
        boolean needed = setup.observations().sets().stream().anyMatch(setup::needsHeights);
        return lapseRate != 0
                ? Placement.Heights.FROM_TERRAIN
                : needed ? Placement.Heights.OWN : Placement.Heights.UNUSED;
    }

    private int[] predictable(Sites sites, int variable) {
        double[] background = setup.guesses().get(variable).at(sites);
        Map<String, List<Integer>> lacking = new LinkedHashMap<>();
        IntStream.Builder known = IntStream.builder();
        for (Mask mask : setup.masks(variable)) {
            boolean[] out =
                    mask.at(sites, setup.state().grid(), setup.observations().points());
            Arrays.setAll(background, site -> out[site] ? Double.NaN : background[site]);
        }
        for (int site = 0; site < sites.size(); site++) {
            String lack = lack(sites, site, background[site], variable);
            if (lack.isEmpty()) {
                known.add(site);
            } else {
                lacking.computeIfAbsent(lack, key -> new ArrayList<>()).add(site);
            }
        }
        lacking.forEach((lack, rows) -> Monitor.current()
                .warn("Nothing is predicted at " + Text.count(rows.size(), "site") + " " + lack + " ("
                        + (rows.size() > 1 ? "first " : "") + stations.place(rows.get(0)) + ")."));
        return known.build().toArray();
    }

    private String lack(Sites sites, int site, double background, int variable) {
        if (!Placement.isKnown(sites, site)) {
            return "with no position";
        }
        if (Double.isNaN(sites.i()[site])) {
            return "outside the grid";
        }
        if (Double.isNaN(sites.height()[site])) {
            return "with no height";
        }
        Optional<String> covariate = setup.state().covariates().lacking(sites, site, variable);
        if (covariate.isPresent()) {
            return "with no " + Text.quote(covariate.get());
        }
        double[] masked = {background + sites.ground()[site]};
        if (setup.b().hasMask()) {
            int offset = setup.state().offset(variable);
            Interpolation.weights(
                    setup.state().grid(),
                    sites.location(site),
                    (point, weight) -> masked[0] += setup.b().isMasked(offset + point) ? Double.NaN : 0);
        }
        return Double.isNaN(masked[0]) ? "on masked points" : "";
    }

    private ObservedCovariance seenAt(Sites sites, int variable) {
        int[] variables = new int[sites.size()];
        Arrays.fill(variables, variable);
        return setup.b().seenAt(Probes.of(setup.state(), sites, variables));
    }

    private double[] variances(ObservedCovariance seen, Sites sites) {
        AnalysisErrors.Variances found =
                errors.atSites(seen, sites.points(setup.state().grid()));
        if (!found.shortfall().isEmpty()) {
            Monitor.current().warn(AnalysisErrors.note("the error", found.shortfall()));
        }
        return found.values();
    }
}
