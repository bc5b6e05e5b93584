package org.analab.linear;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A matrix known only by what it does to a vector. Both products leave their argument alone, return a new array, and
 * may be called from several threads at once.
 */
public interface LinearOperator {
    int rows();

    int columns();

    /** A x. */
    double[] apply(double[] x);

    /** Aᵀ y. */
    double[] adjoint(double[] y);

    static LinearOperator of(int rows, int columns, UnaryOperator<double[]> apply, UnaryOperator<double[]> adjoint) {
        return new LinearOperator() {
            @Override
            public int rows() {
                return rows;
            }

            @Override
            public int columns() {
                return columns;
            }

            @Override
            public double[] apply(double[] x) {
                return apply.apply(x);
            }

            @Override
            public double[] adjoint(double[] y) {
                return adjoint.apply(y);
            }
        };
    }

    static LinearOperator symmetric(int size, UnaryOperator<double[]> product) {
        return of(size, size, product, product);
    }

    static LinearOperator identity(int size) {
        return symmetric(size, double[]::clone);
    }

    static LinearOperator diagonal(double[] entries) {
        return symmetric(entries.length, x -> Vectors.product(entries, x));
    }

    /** The operators side by side, [A B ...]. */
    static LinearOperator beside(List<? extends LinearOperator> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int rows = parts.get(0).rows();
        return of(
                rows,
                parts.stream().mapToInt(LinearOperator::columns).sum(),
                x -> {
                    double[] sum = new double[rows];
                    int at = 0;
                    for (LinearOperator part : parts) {
                        Vectors.addTo(sum, 1, part.apply(Vectors.slice(x, at, part.columns())));
                        at += part.columns();
                    }
                    return sum;
                },
                y -> Vectors.join(parts.stream().map(part -> part.adjoint(y)).toList()));
    }

    /** The operators along the diagonal of a larger one. */
    static LinearOperator blockDiagonal(List<? extends LinearOperator> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<LinearOperator> transposes =
                parts.stream().map(LinearOperator::transpose).toList();
        int rows = parts.stream().mapToInt(LinearOperator::rows).sum();
        int columns = parts.stream().mapToInt(LinearOperator::columns).sum();
        return of(rows, columns, x -> blockwise(parts, x, rows), y -> blockwise(transposes, y, columns));
    }

    private static double[] blockwise(List<? extends LinearOperator> parts, double[] x, int rows) {
        double[] y = new double[rows];
        int from = 0;
        int to = 0;
        for (LinearOperator part : parts) {
            System.arraycopy(part.apply(Vectors.slice(x, from, part.columns())), 0, y, to, part.rows());
            from += part.columns();
            to += part.rows();
        }
        return y;
    }

    default LinearOperator transpose() {
        return of(columns(), rows(), this::adjoint, this::apply);
    }

    default LinearOperator times(LinearOperator right) {
        return of(rows(), right.columns(), x -> apply(right.apply(x)), y -> right.adjoint(adjoint(y)));
    }

    default LinearOperator plus(LinearOperator other) {
        return of(
                rows(),
                columns(),
                x -> Vectors.addTo(apply(x), 1, other.apply(x)),
                y -> Vectors.addTo(adjoint(y), 1, other.adjoint(y)));
    }

    /** A M Aᵀ for a symmetric M. */
    default LinearOperator around(LinearOperator middle) {
        return symmetric(rows(), y -> apply(middle.apply(adjoint(y))));
    }
}
