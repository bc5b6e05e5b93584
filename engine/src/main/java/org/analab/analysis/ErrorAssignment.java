package org.analab.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Spelling;
import org.analab.core.Text;
import org.analab.covariance.BackgroundCovariance;
import org.analab.covariance.CovarianceModel;
import org.analab.covariance.EnsembleModel;
import org.analab.covariance.Geostrophic;
import org.analab.covariance.MatrixModel;

/** Works out which of an experiment's errors belong to which variables. The model's may leave some perfect. */
record ErrorAssignment(Map<String, CovarianceModel> errors, List<String> names, boolean ofModel) {

    static Stream<Geostrophic> balances(Experiment experiment) {
        return balances(experiment.backgroundErrors());
    }

    private static Stream<Geostrophic> balances(Map<String, CovarianceModel> errors) {
        return errors.values().stream().flatMap(model -> balanceIn(model).stream());
    }

    /** Whether there is an unnamed model, and every variable has its own. */
    boolean hasUnusedModel() {
        CovarianceModel unnamed = errors.get("");
        return unnamed != null
                && balanceIn(unnamed).isEmpty()
                && !unnamed.terms().stream().allMatch(EnsembleModel.class::isInstance)
                && withoutOwnError().isEmpty();
    }

    /** An unnamed model serves every variable that has no error of its own. */
    List<BackgroundCovariance.Declared> declared(int gridSize) {
        List<BackgroundCovariance.Declared> declared = new ArrayList<>();
        List<String> rest = withoutOwnError();
        errors.forEach((name, model) -> {
            if (!name.isEmpty()) {
                declared.add(new BackgroundCovariance.Declared(model, numberOf(name)));
            }
        });
        CovarianceModel unnamed = errors.get("");
        if (unnamed != null && balanceIn(unnamed).isEmpty()) {
            // An ensemble, or a matrix over the whole state, is added once, with the first variable.
            Optional<CovarianceModel> ofOthers = unnamed.terms().stream()
                    .filter(term -> !(term instanceof EnsembleModel))
                    .filter(term -> !(term instanceof MatrixModel matrix && matrix.size() > gridSize))
                    .reduce(CovarianceModel::plus);
            unnamed.terms().stream()
                    .filter(term -> rest.isEmpty() && term instanceof EnsembleModel)
                    .forEach(term -> declared.add(new BackgroundCovariance.Declared(term, 0)));
            for (String name : rest) {
                (name.equals(rest.get(0)) ? Optional.of(unnamed) : ofOthers)
                        .ifPresent(model -> declared.add(new BackgroundCovariance.Declared(model, numberOf(name))));
            }
            return declared;
        }
        if (!rest.isEmpty() && !ofModel && !errors.isEmpty()) {
            throw new AnalabException(
                    "The variable " + Text.quote(rest.get(0)) + " has no background error.",
                    "Declare one, like backgroundError gaussian(length: 200.km, sigma: 1), name: "
                            + Text.quote(rest.get(0)) + ".");
        }
        if (unnamed != null) {
            declared.add(
                    0,
                    new BackgroundCovariance.Declared(
                            unnamed, numberOf(balanceIn(unnamed).get(0).mass())));
        }
        return declared;
    }

    private List<String> withoutOwnError() {
        Set<String> covered = new LinkedHashSet<>(errors.keySet());
        balances(errors).forEach(balance -> covered.addAll(balance.variables()));
        return names.stream().filter(name -> !covered.contains(name)).toList();
    }

    private static List<Geostrophic> balanceIn(CovarianceModel model) {
        return model.terms().stream()
                .filter(Geostrophic.class::isInstance)
                .map(Geostrophic.class::cast)
                .toList();
    }

    private int numberOf(String name) {
        if (!names.contains(name)) {
            throw new AnalabException(
                    "A " + (ofModel ? "model" : "background") + " error is named " + Text.quote(name)
                            + ", and no variable is.",
                    Spelling.advice(name, names));
        }
        return names.indexOf(name);
    }
}
