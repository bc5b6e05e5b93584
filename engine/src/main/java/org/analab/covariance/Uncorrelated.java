package org.analab.covariance;

import java.util.Arrays;
import org.analab.correlation.CorrelationOperator;
import org.analab.grid.Points;
import org.analab.linear.LinearOperator;

/** Errors that are independent from one grid point to the next: a diagonal covariance. */
public record Uncorrelated(Sigma sigma) implements CovarianceModel {
    /** The identity. A point's x is its index. */
    record Identity(int size) implements Space, CorrelationOperator {
        @Override
        public CorrelationOperator onGrid() {
            return this;
        }

        @Override
        public Points points(int[] indices) {
            return Points.along(Arrays.stream(indices).asDoubleStream().toArray());
        }

        @Override
        public double between(Points a, int i, Points b, int j) {
            return a.x()[i] == b.x()[j] ? 1 : 0;
        }

        @Override
        public int rows() {
            return size;
        }

        @Override
        public double[] apply(double[] x) {
            return x.clone();
        }

        @Override
        public LinearOperator root() {
            return this;
        }

        @Override
        public String method() {
            return "diagonal";
        }
    }

    @Override
    public String script() {
        return "uncorrelated(sigma: " + sigma + ")";
    }

    @Override
    public String toString() {
        return script();
    }
}
