package org.analab.scheme.variational;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.analab.core.Memory;
import org.analab.core.Text;
import org.analab.linear.Cholesky;
import org.analab.linear.DenseMatrix;
import org.analab.linear.Lanczos;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.analab.problem.Problem;

/** The standard form: J = ½ δxᵀB⁻¹δx + ½ (H δx − d)ᵀR⁻¹(H δx − d). It stores B whole, to invert it. */
final class Var3dForm extends PrimalForm {
    /** The share of each variance that is added to a B which double precision cannot invert. */
    private static final double RIDGE = 1e-8;

    /** Of the correlations: below this, products with the inverse are mostly rounding. */
    private static final double SMALLEST_EIGENVALUE = 1e-9;

    private final DenseMatrix declared;
    private final double[] ridge;
    private final Cholesky factor;
    private final LinearOperator b;

    Var3dForm(Problem problem) {
        super(problem, problem.b().rows());
        int size = h.columns();
        Memory.require(
                3.0 * size * size,
                "var3d, which inverts a " + size + " x " + size + " matrix,",
                "Use cvt or psas, which reach the same analysis with no such matrix.");
        declared = DenseMatrix.of(problem.augmented(problem.b()));
        ridge = new double[size];
        factor = invertible(declared).orElseGet(this::withRidge);
        b = declared.plus(LinearOperator.diagonal(ridge));
    }

    private static Optional<Cholesky> invertible(DenseMatrix matrix) {
        try {
            Cholesky found = Cholesky.of(matrix.rows(), matrix::get);
            // Variables in different units must not pass for ill-conditioning, so the correlations are judged.
            double[] sigmas = new double[matrix.rows()];
            Arrays.setAll(sigmas, i -> Math.sqrt(matrix.get(i, i)));
            LinearOperator inverse = LinearOperator.diagonal(sigmas).around(inverseOf(found));
            return 1 / Lanczos.largest(inverse) > SMALLEST_EIGENVALUE ? Optional.of(found) : Optional.empty();
        } catch (Cholesky.Singular e) {
            return Optional.empty();
        }
    }

    private Cholesky withRidge() {
        Arrays.setAll(ridge, i -> RIDGE * (declared.get(i, i) > 0 ? declared.get(i, i) : RIDGE));
        return Cholesky.of(ridge.length, (i, j) -> declared.get(i, j) + (i == j ? ridge[i] : 0));
    }

    private static LinearOperator inverseOf(Cholesky factor) {
        return LinearOperator.symmetric(factor.size(), factor::solve);
    }

    @Override
    double[] increment(double[] x) {
        return x;
    }

    @Override
    public double[] residualAtZero() {
        return forcingAtZero();
    }

    @Override
    public Slope slope(double[] gradient) {
        return new Slope(gradient, gradient, Math.sqrt(Math.abs(Vectors.dot(gradient, b.apply(gradient)))));
    }

    @Override
    public Step along(double[] p) {
        double[] weighted = factor.solve(p);
        double[] observed = h.apply(p);
        return step(p, weighted, observed, Vectors.addTo(forcing(observed), 1, weighted));
    }

    @Override
    public double[] newtonStep(double[] gradient) {
        return b.apply(Vectors.sum(gradient, -1, woodbury(b.apply(gradient))));
    }

    /** The small end is found as the large end of the inverse, which Lanczos reaches far sooner. */
    @Override
    public double conditionNumber() {
        return Lanczos.largest(hessian()) * Lanczos.largest(LinearOperator.symmetric(b.rows(), this::newtonStep));
    }

    @Override
    public List<String> notes() {
        if (ridge[0] == 0) {
            return List.of();
        }
        double condition = Lanczos.largest(b) * Lanczos.largest(inverseOf(factor));
        return List.of("B is singular in double precision, so " + Text.number(RIDGE)
                + " of each variance was added to its diagonal; its condition number is now "
                + Text.number(condition, 2) + ".");
    }

    /** The ridge moves the analysis by about itself times B⁻¹δx. */
    @Override
    public Optional<String> doubt(List<double[]> tracked, double tolerance) {
        double shift = 0;
        for (int i = 0; !tracked.isEmpty() && i < ridge.length; i++) {
            shift = Math.max(shift, 3 * Math.sqrt(RIDGE * ridge[i]) * Math.abs(tracked.get(0)[i]));
        }
        return shift <= Math.max(tolerance, MinimizerOptions.USUAL_TOLERANCE)
                ? Optional.empty()
                : Optional.of("What var3d added to B's diagonal may move the analysis by " + Text.number(shift, 1)
                        + " sigma_b. Use cvt or psas, which need no inverse of B.");
    }
}
