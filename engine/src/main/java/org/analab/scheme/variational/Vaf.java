package org.analab.scheme.variational;

import java.util.ArrayList;
import java.util.List;
import org.analab.core.AnalabException;
import org.analab.covariance.Filter;
import org.analab.linear.LinearOperator;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;

/**
 * Variational analysis with a filter G in B's place (Huang 1998). A cut filter is indefinite, so the cost has no
 * minimum. Only a fixed step follows the paper down it; every other minimizer seeks the point where its gradient
 * vanishes, G Hᵀ (H G Hᵀ + R)⁻¹ d, in observation space.
 */
public final class Vaf extends IterativeScheme {
    private final Filter filter;

    public Vaf(MinimizerOptions minimization, Filter filter) {
        super(minimization);
        this.filter = filter;
    }

    @Override
    public String getName() {
        return "vaf";
    }

    public Filter filter() {
        return filter;
    }

    @Override
    List<String> ownOptions() {
        List<String> options = new ArrayList<>();
        boolean cut = filter.orderX() != Filter.FULL;
        if (filter.passes() > 0) {
            options.add("filter: " + filter);
        }
        if (cut) {
            options.add("order: "
                    + (filter.orderX() == filter.orderY()
                            ? String.valueOf(filter.orderX())
                            : List.of(filter.orderX(), filter.orderY())));
        }
        if (filter.length() != null) {
            options.add("length: " + filter.length());
        }
        if (cut && !filter.window()) {
            options.add("window: false");
        }
        return options;
    }

    @Override
    public CostFunction form(Problem problem) {
        FilterGain gain = new FilterGain(problem, filter, this::indefinite);
        if (gain.isCovariance() || minimizer().fixedStep().isPresent()) {
            return new VanForm(problem, minimizer().takesPreconditioner(), gain);
        }
        return new DualForm(
                problem,
                LinearOperator.diagonal(problem.precisions()),
                gain,
                List.of("With a cut filter the cost has no minimum. This is the point where its gradient is zero."));
    }

    @Override
    AnalabException indefinite() {
        return new AnalabException(
                this + " has no stable solution: the cut filter makes H G H' + R indefinite for these stations.",
                "Raise order:, shorten length:" + (filter.window() ? "" : ", use window: true")
                        + " or give the observations a larger sigma.");
    }
}
