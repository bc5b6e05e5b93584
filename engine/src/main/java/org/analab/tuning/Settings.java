package org.analab.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.analysis.Experiment;
import org.analab.core.Quantity;
import org.analab.covariance.CovarianceModel;
import org.analab.covariance.EnsembleModel;
import org.analab.covariance.Geostrophic;
import org.analab.covariance.Kernel;
import org.analab.covariance.Localization;
import org.analab.covariance.Sigma;
import org.analab.covariance.Uncorrelated;
import org.analab.observation.ErrorTerm;
import org.analab.observation.ObservationSet;
import org.jspecify.annotations.Nullable;

/** Lists an experiment's {@link Setting}s, and finds them by name. */
final class Settings {
    private final List<Setting> all = new ArrayList<>();

    Settings(Experiment experiment) {
        experiment.backgroundErrors().forEach(this::addModel);
        List<ObservationSet> sets = experiment.observationSets();
        IntStream.range(0, sets.size()).forEach(number -> addSet(sets.get(number), number, sets.size() > 1));
    }

    List<Setting> all() {
        return all;
    }

    List<String> names() {
        return all.stream().map(Setting::name).toList();
    }

    List<Setting> matching(String key) {
        return all.stream().filter(setting -> setting.answersTo(key)).toList();
    }

    private void addModel(String name, CovarianceModel model) {
        for (int k = 0; k < model.kernels().size(); k++) {
            Kernel kernel = model.kernels().get(k);
            Setting.OfBackground part = new Setting.OfBackground(name, k);
            String prefix = dotted(name) + (model.kernels().size() > 1 ? (k + 1) + "." : "");
            Owner<Kernel> owner = new Owner<>(
                    prefix,
                    List.of(name, String.valueOf(k + 1), kernel.shape().word()),
                    part,
                    (experiment, change) -> withKernel(experiment, part, change));
            add(
                    owner,
                    "length",
                    kernel.length(),
                    kernel.isIsotropic()
                            ? Kernel::withLength
                            : (old, value) -> old.withLengths(value, old.crossLength(), old.angle()));
            if (!kernel.isIsotropic()) {
                add(
                        owner,
                        "crossLength",
                        kernel.crossLength(),
                        (old, value) -> old.withLengths(old.length(), value, old.angle()));
                add(
                        owner,
                        "angle",
                        Quantity.bare(kernel.angle()),
                        (old, value) -> old.withLengths(old.length(), old.crossLength(), value.value()));
            }
            add(owner, "sigma", Quantity.bare(kernel.sigma().typical()), Settings::withSigma);
            add(owner, "verticalLength", kernel.verticalLength(), Kernel::withVerticalLength);
            kernel.across()
                    .forEach((covariate, scale) -> add(
                            owner.of(covariate),
                            "across",
                            Quantity.bare(scale),
                            (old, value) -> old.withAcross(covariate, value.value())));
        }
        IntStream.range(0, model.terms().size()).forEach(term -> addOtherTerm(name, model, term));
        if (model.terms().stream().anyMatch(Geostrophic.class::isInstance)) {
            all.add(new Setting(
                    dotted(name) + "coupling",
                    List.of(name),
                    "coupling",
                    new Setting.OfBackground(name, 0),
                    null,
                    (experiment, value) -> withCoupling(experiment, name, value.value())));
        }
    }

    private void addOtherTerm(String name, CovarianceModel model, int number) {
        Setting.OfOtherTerm part = new Setting.OfOtherTerm(name, number);
        CovarianceModel term = model.terms().get(number);
        if (term instanceof Uncorrelated own) {
            String prefix = model.terms().size() > 1 ? "uncorrelated." : "";
            add(
                    owner(part, prefix, "uncorrelated", Uncorrelated.class),
                    "sigma",
                    Quantity.bare(own.sigma().typical()),
                    (old, value) -> new Uncorrelated(scaled(old.sigma(), value)));
        } else if (term instanceof EnsembleModel own) {
            boolean several = model.terms().stream()
                            .filter(EnsembleModel.class::isInstance)
                            .count()
                    > 1;
            Owner<EnsembleModel> owner =
                    owner(part, several ? (number + 1) + "." : "", "ensemble", EnsembleModel.class);
            Localization taper = own.localization();
            add(
                    owner,
                    "scale",
                    Quantity.bare(own.scale()),
                    (old, value) -> new EnsembleModel(old.localization(), value.value(), old.anomalies()));
            add(
                    owner,
                    "localization",
                    taper == null ? null : taper.length(),
                    (old, value) -> old.localized(new Localization(
                            value,
                            old.localization() == null
                                    ? null
                                    : old.localization().vertical())));
            if (taper != null) {
                add(
                        owner,
                        "verticalLocalization",
                        taper.vertical(),
                        (old, value) -> old.localized(new Localization(
                                Objects.requireNonNull(old.localization()).length(), value)));
            }
        }
    }

    private static <T extends CovarianceModel> Owner<T> owner(
            Setting.OfOtherTerm part, String prefix, String word, Class<T> kind) {
        return new Owner<>(dotted(part.name()) + prefix, List.of(part.name(), word), part, (experiment, change) -> {
            List<CovarianceModel> terms =
                    new ArrayList<>(model(experiment, part.name()).terms());
            terms.set(part.term(), change.apply(kind.cast(terms.get(part.term()))));
            return experiment.withBackgroundError(
                    part.name(), terms.stream().reduce(CovarianceModel::plus).orElseThrow());
        });
    }

    private void addSet(ObservationSet set, int number, boolean several) {
        String prefix = several ? dotted(set.label()) : "";
        Owner<ObservationSet> owner = new Owner<>(
                prefix,
                List.of(set.label()),
                new Setting.OfSet(number),
                (experiment, change) -> withSet(experiment, number, change));
        add(owner, "observationSigma", Quantity.bare(set.sigma()), (old, value) -> old.withSigma(value.value()));
        add(owner, "lapseRate", null, (old, value) -> old.withLapseRate(value.value()));
        for (int t = 0; t < set.errors().size(); t++) {
            Setting.OfTerm part = new Setting.OfTerm(number, t);
            Owner<ErrorTerm> term = new Owner<>(
                    prefix + (set.errors().size() > 1 ? (t + 1) + "." : ""),
                    List.of(set.label(), String.valueOf(t + 1)),
                    part,
                    (experiment, change) -> withTerm(experiment, part, change));
            if (set.errors().get(t) instanceof ErrorTerm.Correlated each) {
                add(term, "errorLength", each.kernel().length(), inKernel(Kernel::withLength));
                add(term, "errorSigma", Quantity.bare(each.kernel().sigma().typical()), inKernel(Settings::withSigma));
            } else if (set.errors().get(t) instanceof ErrorTerm.Bias bias) {
                add(
                        term,
                        "errorSigma",
                        Quantity.bare(bias.sigma()),
                        (old, value) -> new ErrorTerm.Bias(value.value(), bias.by(), bias.predictor()));
            }
        }
    }

    /** Something declared that has settings, and the way to change it in an experiment. */
    private record Owner<T>(
            String prefix,
            List<String> names,
            Setting.Part part,
            BiFunction<Experiment, UnaryOperator<T>, Experiment> edit) {
        Owner<T> of(String covariate) {
            return new Owner<>(
                    prefix + dotted(covariate),
                    Stream.concat(names.stream(), Stream.of(covariate)).toList(),
                    part,
                    edit);
        }
    }

    private <T> void add(
            Owner<T> owner, String option, @Nullable Quantity declared, BiFunction<T, Quantity, T> change) {
        all.add(new Setting(
                owner.prefix + option,
                owner.names,
                option,
                owner.part,
                declared,
                (experiment, value) -> owner.edit.apply(experiment, old -> change.apply(old, value))));
    }

    private static String dotted(String name) {
        return name.isEmpty() ? "" : name + ".";
    }

    /** A sigma that varies keeps its pattern, and gets this root mean square. */
    private static Kernel withSigma(Kernel kernel, Quantity value) {
        return kernel.withSigma(scaled(kernel.sigma(), value));
    }

    private static Sigma scaled(Sigma sigma, Quantity value) {
        return sigma.isUniform() ? Sigma.of(value.value()) : sigma.times(value.value() / sigma.typical());
    }

    private static BiFunction<ErrorTerm, Quantity, ErrorTerm> inKernel(BiFunction<Kernel, Quantity, Kernel> change) {
        return (term, value) -> {
            ErrorTerm.Correlated old = (ErrorTerm.Correlated) term;
            return new ErrorTerm.Correlated(change.apply(old.kernel(), value), old.by(), old.along());
        };
    }

    static CovarianceModel model(Experiment experiment, String name) {
        return Objects.requireNonNull(experiment.backgroundErrors().get(name));
    }

    private static Experiment withKernel(
            Experiment experiment, Setting.OfBackground part, UnaryOperator<Kernel> change) {
        AtomicInteger place = new AtomicInteger();
        return experiment.withBackgroundError(
                part.name(),
                model(experiment, part.name())
                        .withKernels(
                                kernel -> place.getAndIncrement() == part.kernel() ? change.apply(kernel) : kernel));
    }

    private static Experiment withCoupling(Experiment experiment, String name, double coupling) {
        return experiment.withBackgroundError(
                name,
                model(experiment, name).terms().stream()
                        .map(term -> term instanceof Geostrophic old
                                ? new Geostrophic(old.model(), old.mass(), old.u(), old.v(), coupling, old.latitude())
                                : term)
                        .reduce(CovarianceModel::plus)
                        .orElseThrow());
    }

    private static Experiment withSet(Experiment experiment, int number, UnaryOperator<ObservationSet> change) {
        return experiment.withObservations(
                change.apply(experiment.observationSets().get(number)));
    }

    private static Experiment withTerm(Experiment experiment, Setting.OfTerm part, UnaryOperator<ErrorTerm> change) {
        return withSet(experiment, part.set(), set -> {
            List<ErrorTerm> terms = new ArrayList<>(set.errors());
            terms.set(part.term(), change.apply(terms.get(part.term())));
            return set.withErrors(terms);
        });
    }
}
