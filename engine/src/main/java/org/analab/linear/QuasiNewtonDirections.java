package org.analab.linear;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two-loop recursion of L-BFGS, with the preconditioner as its first guess of the inverse Hessian. */
final class QuasiNewtonDirections implements Minimizer.Directions {
    /** A step with the changes of the gradient that it caused, all with their signs reversed. */
    private record Pair(double[] step, double[] change, double[] preconditionedChange, double product) {}

    private final int memory;
    private final List<Pair> pairs = new ArrayList<>();
    private Quadratic.@Nullable Slope previous;
    private double[] direction = {};

    QuasiNewtonDirections(int memory) {
        this.memory = memory;
    }

    @Override
    public double[] next(Quadratic.Slope slope, double[] residual) {
        remember(slope);
        double[] gradient = slope.gradient().clone();
        direction = slope.preconditioned().clone();
        double[] shares = new double[pairs.size()];
        for (int k = pairs.size() - 1; k >= 0; k--) {
            Pair pair = pairs.get(k);
            shares[k] = Vectors.dot(pair.step(), gradient) / pair.product();
            Vectors.addTo(gradient, -shares[k], pair.change());
            Vectors.addTo(direction, -shares[k], pair.preconditionedChange());
        }
        for (int k = 0; k < pairs.size(); k++) {
            Pair pair = pairs.get(k);
            Vectors.addTo(direction, shares[k] - Vectors.dot(pair.change(), direction) / pair.product(), pair.step());
        }
        return direction;
    }

    @Override
    public void taken(double length) {
        direction = Vectors.scaled(length, direction);
    }

    private void remember(Quadratic.Slope slope) {
        if (previous != null) {
            double[] change = Vectors.sum(previous.gradient(), -1, slope.gradient());
            double product = Vectors.dot(direction, change);
            if (product > 0) {
                double[] preconditioned = Vectors.sum(previous.preconditioned(), -1, slope.preconditioned());
                pairs.add(new Pair(direction, change, preconditioned, product));
            }
            if (pairs.size() > memory) {
                pairs.remove(0);
            }
        }
        previous = slope;
    }
}
