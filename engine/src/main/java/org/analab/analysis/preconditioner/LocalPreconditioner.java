package org.analab.analysis.preconditioner;

import java.util.Arrays;
import java.util.function.Supplier;
import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.local.Vicinity;
import org.analab.observation.ErrorSource;
import org.analab.observation.InnovationCovariance;

/** A preconditioner made of small direct solves. Biases, which span them all, are added by Woodbury's formula. */
abstract class LocalPreconditioner extends Preconditioner {
    private static final double LIKENESS = 0.15;

    /** An approximate inverse of the vicinity's entries. */
    abstract LinearOperator inverse(Vicinity vicinity);

    @Override
    public final LinearOperator inverse(InnovationCovariance s, Supplier<InnovationCovariance> atStations) {
        Vicinity vicinity = Vicinity.of(s, atStations, LIKENESS);
        LinearOperator local = inverse(vicinity);
        return vicinity.biases().isEmpty()
                ? local
                : withBiases(
                        local,
                        LinearOperator.beside(vicinity.biases().stream()
                                .map(ErrorSource::loadings)
                                .toList()));
    }

    /** (P⁻¹ + E Eᵀ)⁻¹ = P − P E (I + Eᵀ P E)⁻¹ Eᵀ P. */
    private static LinearOperator withBiases(LinearOperator p, LinearOperator e) {
        int count = e.columns();
        double[][] columns = new double[count][];
        Arrays.setAll(columns, k -> p.apply(e.apply(Vectors.unit(count, k))));
        double[][] seen = Arrays.stream(columns).map(e::adjoint).toArray(double[][]::new);
        Cholesky.of(count, (k, l) -> k == l ? 1 + Block.LIFT * seen[k][k] : seen[k][l])
                .whiten(columns);
        DenseMatrix modes = new DenseMatrix(columns, p.rows());
        return LinearOperator.symmetric(p.rows(), r -> Vectors.addTo(p.apply(r), -1, modes.adjoint(modes.apply(r))));
    }
}
