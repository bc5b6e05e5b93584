package org.analab.scheme.variational;

import java.util.ArrayList;
import java.util.List;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.scheme.CostFunction;
import org.analab.scheme.CostTerms;

/** A cost as seen from another start than zero, so that a minimizer can go on where the last one stopped. */
record ResumedForm(CostFunction form, double[] start, Step toStart, KnownCurvature curvature) implements CostFunction {
    ResumedForm(CostFunction form, double[] start, KnownCurvature curvature) {
        this(form, start, form.along(start), curvature);
    }

    @Override
    public double[] residualAtZero() {
        return Vectors.sum(form.residualAtZero(), 1, toStart.residualChange());
    }

    @Override
    public Slope slope(double[] residual) {
        Slope plain = form.slope(residual);
        return new Slope(plain.gradient(), curvature.inverseTimes(plain.gradient()), plain.distance());
    }

    @Override
    public Step along(double[] direction) {
        return form.along(direction);
    }

    @Override
    public double[] newtonStep(double[] residual) {
        return form.newtonStep(residual);
    }

    @Override
    public Iterate iterate(double[] control) {
        return form.iterate(Vectors.sum(start, 1, control));
    }

    @Override
    public CostTerms cost(double[] control, List<double[]> tracked) {
        List<double[]> whole = new ArrayList<>(toStart.tracked());
        for (int k = 0; k < tracked.size(); k++) {
            whole.set(k, Vectors.sum(whole.get(k), 1, tracked.get(k)));
        }
        return form.cost(Vectors.sum(start, 1, control), whole);
    }

    @Override
    public LinearOperator hessian() {
        return form.hessian();
    }
}
