package org.analab.problem;

import org.analab.linear.DenseMatrix;
import org.analab.linear.Lanczos;
import org.analab.linear.LinearOperator;

/** The matrix whose eigenvalues decide how fast it converges is {@code preconditioner} times {@code hessian}. */
public record Conditioning(LinearOperator hessian, LinearOperator preconditioner) {
    public static Conditioning of(LinearOperator hessian) {
        return new Conditioning(hessian, LinearOperator.identity(hessian.rows()));
    }

    public double[] spectrum() {
        DenseMatrix root = DenseMatrix.of(preconditioner).root();
        DenseMatrix whole = DenseMatrix.of(root.transpose().around(hessian));
        return DenseMatrix.symmetric(whole.rows(), whole::get).eigenvalues();
    }

    public double number() {
        return Lanczos.extremes(hessian, preconditioner).conditionNumber();
    }
}
