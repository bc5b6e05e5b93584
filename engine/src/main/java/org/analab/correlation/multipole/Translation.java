package org.analab.correlation.multipole;

import java.util.Optional;

/**
 * The horizontal correlation between two boxes of one size as a series in the {@link Polynomials} of both, cut where
 * the coefficients that are left out add up to the tolerance. A matrix has a row for each term of the box that acts. The
 * northern box lies no further west.
 */
record Translation(double[][] southToNorth, double[][] northToSouth) {
    /** What the distances between two boxes depend on: the row of one, and the steps north and east to the other. */
    record Place(long row, long north, long east) {}

    /** Works out the translations between boxes of one size. */
    record Source(Chart chart, Kernel kernel, Tree.Square square, double side, double tolerance) {
        /** Empty if the series needs more than this degree. */
        Optional<Translation> at(Place place, int degree) {
            // One degree beyond those that may be kept shows what is left out.
            int n = degree + 2;
            double[][] transform = Polynomials.transform(n);
            double[][] series = Polynomials.coefficients(
                    transform, Polynomials.transposed(Polynomials.coefficients(transform, atNodes(place, n))));
            int terms = needed(series, n);
            if (terms > Polynomials.upTo(degree)) {
                return Optional.empty();
            }
            int[] u = new int[terms];
            int[] v = new int[terms];
            for (int t = 0; t < terms; t++) {
                u[t] = Polynomials.alongU(t);
                v[t] = Polynomials.alongV(t);
            }
            double[][] matrix = new double[terms][terms];
            for (int t = 0; t < terms; t++) {
                for (int s = 0; s < terms; s++) {
                    matrix[t][s] = series[u[t] * n + u[s]][v[t] * n + v[s]];
                }
            }
            return Optional.of(new Translation(matrix, Polynomials.transposed(matrix)));
        }

        /** A row for each pair of nodes along v, and a column for each pair along u. */
        private double[][] atNodes(Place place, int n) {
            double[] nodes = new double[n];
            for (int i = 0; i < n; i++) {
                nodes[i] = Polynomials.node(i, n) / 2;
            }
            double[] alongU = new double[n * n];
            for (int pair = 0; pair < n * n; pair++) {
                alongU[pair] = chart.squared(side * (place.east + nodes[pair % n] - nodes[pair / n]));
            }
            double middle = square.v() + (place.row + 0.5) * side;
            double[][] values = new double[n * n][n * n];
            for (int pair = 0; pair < n * n; pair++) {
                double v = middle + side * nodes[pair / n];
                double step = side * (place.north + nodes[pair % n] - nodes[pair / n]);
                double alongV = chart.squared(step);
                double shrink = chart.shrink(v) * chart.shrink(v + step);
                double[] squares = values[pair];
                for (int i = 0; i < squares.length; i++) {
                    // Beyond a pole the product is negative, and the sum may round to less than zero.
                    squares[i] = Math.abs(alongV + shrink * alongU[i]);
                }
                kernel.evaluate(squares, squares.length);
            }
            return values;
        }

        private int needed(double[][] series, int n) {
            // What each term adds: the sizes of its coefficients with itself and with earlier terms.
            double[] sizes = new double[Polynomials.term(0, 2 * n) + Polynomials.GROUP];
            for (int u = 0; u < n * n; u++) {
                for (int v = 0; v < n; v++) {
                    int term = Polynomials.term(u / n, v);
                    for (int other = 0; other < n; other++) {
                        sizes[Math.max(term, Polynomials.term(u % n, other))] += Math.abs(series[u][v * n + other]);
                    }
                }
            }
            int terms = sizes.length;
            double left = 0;
            while (terms > 1 && left + sizes[terms - 1] <= tolerance) {
                left += sizes[--terms];
            }
            return (terms + Polynomials.GROUP - 1) / Polynomials.GROUP * Polynomials.GROUP;
        }
    }

    int terms() {
        return northToSouth.length;
    }
}
