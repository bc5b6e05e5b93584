package org.analab.analysis.background;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.Lazy;
import org.analab.core.Monitor;
import org.analab.core.Text;
import org.analab.covariance.CovarianceModel;
import org.analab.covariance.EnsembleModel;
import org.analab.grid.State;
import org.analab.linear.Vectors;

/** The members of all the variables' backgrounds, for the ensemble filters and for an ensemble term of B. */
public final class BackgroundMembers {
    private final State state;
    private final List<BackgroundSource> backgrounds;
    private final Lazy<double[][]> whole = new Lazy<>(this::join);
    private final Map<String, EnsembleModel.Anomalies> byName = new ConcurrentHashMap<>();

    /** With a background for each variable. */
    public BackgroundMembers(State state, List<BackgroundSource> backgrounds) {
        this.state = state;
        this.backgrounds = backgrounds;
    }

    /** Each member less the mean, over the whole state; empty if no background has members. */
    public Optional<double[][]> anomalies() {
        return backgrounds.stream().anyMatch(EnsembleBackground.class::isInstance)
                ? Optional.of(whole.get())
                : Optional.empty();
    }

    private double[][] join() {
        List<double[][]> parts =
                IntStream.range(0, backgrounds.size()).mapToObj(this::anomalies).toList();
        for (int variable = 1; variable < parts.size(); variable++) {
            if (parts.get(variable).length != parts.get(0).length) {
                throw new AnalabException(
                        "The background of " + name(0) + " has " + Text.count(parts.get(0).length, "member")
                                + ", and that of " + name(variable) + " has " + parts.get(variable).length + ".",
                        "Take every variable from the same members.");
            }
        }
        return parts.size() == 1
                ? parts.get(0)
                : IntStream.range(0, parts.get(0).length)
                        .mapToObj(k ->
                                Vectors.join(parts.stream().map(part -> part[k]).toList()))
                        .toArray(double[][]::new);
    }

    private double[][] anomalies(int variable) {
        if (!(backgrounds.get(variable) instanceof EnsembleBackground own)) {
            throw new AnalabException(
                    "Members are needed, and the background of " + name(variable) + " (" + backgrounds.get(variable)
                            + ") has none.",
                    "Declare it like background 'forecast.nc', variable: " + name(variable) + ", member: 'all', or"
                            + " use a backgroundError with no ensemble(...). Only an ensemble filter carries members"
                            + " through a cycle.");
        }
        return own.anomalies(state, variable);
    }

    private String name(int variable) {
        return Text.quote(state.names().get(variable));
    }

    /** The errors by name, with the members in each ensemble term: all the variables', unless the error is named. */
    public Map<String, CovarianceModel> givenTo(Map<String, CovarianceModel> errors) {
        Map<String, CovarianceModel> given = new LinkedHashMap<>(errors);
        given.replaceAll(this::givenTo);
        return given;
    }

    public CovarianceModel givenTo(String name, CovarianceModel errors) {
        return !EnsembleModel.isIn(errors)
                ? errors
                : EnsembleModel.changedIn(
                        errors,
                        term -> term.anomalies() == null
                                ? term.of(byName.computeIfAbsent(name, this::anomaliesOf))
                                : term);
    }

    private EnsembleModel.Anomalies anomaliesOf(String name) {
        double[][] members = name.isEmpty() ? whole.get() : anomalies(state.variable(name));
        if (Stream.of(members).allMatch(anomaly -> Vectors.norm(anomaly) == 0)) {
            Monitor.current()
                    .warn("The " + members.length + " members are all alike, so ensemble(...) adds nothing to B.");
        }
        return new EnsembleModel.Anomalies(members, name.isEmpty() ? backgrounds.size() : 1);
    }
}
