package org.analab.scheme.variational;

import java.util.List;
import java.util.Optional;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.observation.InnovationCovariance;
import org.analab.problem.Conditioning;
import org.analab.problem.Gain;
import org.analab.problem.Problem;
import org.analab.scheme.CostFunction;
import org.analab.scheme.CostTerms;
import org.jspecify.annotations.Nullable;

/** The form in observation space: it minimizes ½ wᵀS w − wᵀd, and δx = B Hᵀ w. */
final class DualForm implements CostFunction {
    /** A cut filter can leave S with eigenvalues well below R's, for which the bound must allow. */
    private static final double FILTER_MARGIN = 40;

    private final Problem problem;
    private final InnovationCovariance s;
    private final LinearOperator background;
    private final LinearOperator preconditioner;
    private final double[] precisions;
    private final @Nullable FilterGain filter;
    private final List<String> notes;

    /** With a filter, that stands in for B. */
    DualForm(Problem problem, LinearOperator preconditioner, @Nullable FilterGain filter, List<String> notes) {
        this.problem = problem;
        this.s = problem.onGrid();
        this.background =
                filter == null ? s.background().operator() : problem.h().around(filter.operator());
        this.preconditioner = preconditioner;
        this.precisions = problem.precisions();
        this.filter = filter;
        this.notes = notes;
    }

    @Override
    public double[] residualAtZero() {
        return Vectors.scaled(-1, problem.departures());
    }

    /** A residual r leaves an error K r, and no row of K R^½ is longer than σb / 2. */
    @Override
    public Slope slope(double[] residual) {
        double bound = Math.sqrt(Vectors.dot(residual, Vectors.product(precisions, residual))) / 2;
        return new Slope(residual, preconditioner.apply(residual), filter == null ? bound : FILTER_MARGIN * bound);
    }

    @Override
    public Step along(double[] p) {
        double[] ofState = background.apply(p);
        double[] observed =
                s.sources().isEmpty() ? ofState : Vectors.addTo(s.shared().apply(p), 1, ofState);
        double[] product = Vectors.addTo(Vectors.product(s.variances(), p), 1, observed);
        return new Step(product, Vectors.dot(p, product), List.of(ofState, observed));
    }

    @Override
    public double[] newtonStep(double[] residual) {
        return filter == null ? s.factor().solve(residual) : filter.solve(residual);
    }

    @Override
    public CostTerms cost(double[] w, List<double[]> tracked) {
        double[] d = problem.departures();
        double[] misfit = tracked.isEmpty() ? d : Vectors.sum(tracked.get(1), -1, d);
        double ofState = tracked.isEmpty() ? 0 : Vectors.dot(w, tracked.get(0));
        double ofTerms = tracked.isEmpty() ? 0 : Vectors.dot(w, tracked.get(1)) - ofState;
        return new CostTerms(ofState / 2, (ofTerms + Vectors.dot(misfit, Vectors.product(precisions, misfit))) / 2);
    }

    @Override
    public double objective(double[] w) {
        return along(w).curvature() / 2 - Vectors.dot(w, problem.departures());
    }

    @Override
    public Iterate iterate(double[] w) {
        double[] increment = filter == null
                ? s.background().spread(w)
                : filter.operator().apply(problem.h().adjoint(w));
        return new Iterate(increment, problem.errorVariables(w));
    }

    @Override
    public LinearOperator hessian() {
        return LinearOperator.symmetric(s.rows(), p -> along(p).residualChange());
    }

    @Override
    public Conditioning conditioning() {
        return new Conditioning(hessian(), preconditioner);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public Optional<Gain> gain() {
        return Optional.ofNullable(filter);
    }
}
