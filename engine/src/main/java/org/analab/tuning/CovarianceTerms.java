package org.analab.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.analab.analysis.Experiment;
import org.analab.analysis.Setup;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.CovarianceModel;
import org.analab.covariance.EnsembleModel;
import org.analab.covariance.Geostrophic;
import org.analab.covariance.MatrixModel;
import org.analab.covariance.Probes;
import org.analab.grid.State;
import org.analab.observation.ErrorSource;
import org.analab.observation.ErrorTerm;
import org.analab.observation.Observations;
import org.analab.observation.ScreenedSet;
import org.jspecify.annotations.Nullable;

/** The terms that add up to S at some accepted observations, each on its own and for any statistics. */
final class CovarianceTerms {
    private final Setup setup;
    private final Observations observations;
    private final Probes probes;

    /** One term of S. */
    interface Term {
        /** Its rows and columns for these observations, on and above the diagonal. */
        double[][] among(int[] members);
    }

    /** The operators are linearized about the background plus this increment. */
    CovarianceTerms(Setup setup, double @Nullable [] increment) {
        this.setup = setup;
        observations = setup.observations();
        probes = setup.operator().linearize(increment).probes();
    }

    /** The part of B that is given as matrices, which has no settings. */
    Optional<Term> matrices() {
        List<BackgroundCovariance.Declared> given = setup.b().declared().stream()
                .flatMap(each -> each.model().terms().stream()
                        .filter(MatrixModel.class::isInstance)
                        .map(term -> new BackgroundCovariance.Declared(term, each.variable())))
                .toList();
        return given.isEmpty() ? Optional.empty() : Optional.of(seen(given));
    }

    /** The experiment differs from the setup's in its settings alone. */
    Term entries(Setting.Part part, Experiment experiment) {
        if (part instanceof Setting.OfBackground of) {
            CovarianceModel term =
                    isolated(Settings.model(experiment, of.name())).get(of.kernel());
            return seen(variablesOf(of.name()).stream()
                    .map(variable -> new BackgroundCovariance.Declared(term, variable))
                    .toList());
        }
        if (part instanceof Setting.OfOtherTerm of) {
            CovarianceModel term = Settings.model(experiment, of.name()).terms().get(of.term());
            if (term instanceof EnsembleModel) {
                int first = of.name().isEmpty() ? 0 : setup.state().variable(of.name());
                return seen(List.of(new BackgroundCovariance.Declared(setup.withMembers(of.name(), term), first)));
            }
            return seen(variablesOf(of.name()).stream()
                    .map(variable -> new BackgroundCovariance.Declared(term, variable))
                    .toList());
        }
        if (part instanceof Setting.OfTerm of) {
            return shared(
                    of.set(),
                    experiment.observationSets().get(of.set()).errors().get(of.term()));
        }
        int set = ((Setting.OfSet) part).set();
        double before = observations.sets().get(set).set().sigma();
        double factor = before == 0 ? 0 : experiment.observationSets().get(set).sigma() / before;
        return members -> {
            double[][] rows = new double[members.length][members.length];
            for (int m = 0; m < members.length; m++) {
                int i = members[m];
                rows[m][m] = observations.setNumbers()[i] == set
                        ? Math.pow(factor * observations.sigmas()[i], 2)
                        : 0;
            }
            return rows;
        };
    }

    private Term seen(List<BackgroundCovariance.Declared> declared) {
        return new BackgroundCovariance(setup.state(), declared).seenAt(probes)::among;
    }

    /** Each function of distance as a model of its own, with its balance if it has one. */
    private static List<CovarianceModel> isolated(CovarianceModel model) {
        List<CovarianceModel> alone = new ArrayList<>();
        for (CovarianceModel term : model.terms()) {
            term.kernels()
                    .forEach(kernel -> alone.add(
                            term instanceof Geostrophic balance
                                    ? new Geostrophic(
                                            kernel,
                                            balance.mass(),
                                            balance.u(),
                                            balance.v(),
                                            balance.coupling(),
                                            balance.latitude())
                                    : kernel));
        }
        return alone;
    }

    /** An unnamed model serves whatever the named ones leave. */
    private List<Integer> variablesOf(String name) {
        State state = setup.state();
        if (!name.isEmpty()) {
            return List.of(state.variable(name));
        }
        List<Integer> rest = new ArrayList<>(setup.b().declared().stream()
                .map(BackgroundCovariance.Declared::variable)
                .toList());
        setup.experiment().backgroundErrors().keySet().stream()
                .filter(other -> !other.isEmpty())
                .forEach(other -> rest.remove(Integer.valueOf(state.variable(other))));
        return rest;
    }

    private Term shared(int number, ErrorTerm term) {
        List<ScreenedSet> sets = new ArrayList<>();
        for (ScreenedSet each : observations.sets()) {
            sets.add(each.withErrors(sets.size() == number ? List.of(term) : List.of()));
        }
        List<ErrorSource> sources = ErrorSource.of(new Observations(
                observations.state(),
                sets,
                observations.setNumbers(),
                observations.rows(),
                observations.values(),
                observations.sigmas(),
                observations.sites()));
        return members -> {
            double[][] rows = new double[members.length][members.length];
            sources.forEach(source -> source.addAmong(members, rows, 0, members.length));
            return rows;
        };
    }
}
