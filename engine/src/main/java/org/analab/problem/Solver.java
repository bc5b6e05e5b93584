package org.analab.problem;

import java.util.Arrays;
import org.analab.analysis.preconditioner.Preconditioner;
import org.analab.core.Lazy;
import org.analab.local.IterativeSolver;
import org.analab.local.LocalCovariance;
import org.analab.local.SparseInverse;
import org.analab.observation.InnovationCovariance;

/** S⁻¹ for any right-hand side: directly while that is cheap, and by conjugate gradients beyond. */
public final class Solver {
    private static final int MOST_DIRECT = 3000;
    private final InnovationCovariance s;
    private final boolean direct;
    private final Lazy<IterativeSolver> iterative;

    Solver(InnovationCovariance s) {
        this.s = s;
        direct = s.rows() <= MOST_DIRECT || Arrays.stream(s.variances()).anyMatch(variance -> variance == 0);
        iterative = new Lazy<>(() -> new IterativeSolver(s, SparseInverse.of(LocalCovariance.roughly(s))));
    }

    public InnovationCovariance system() {
        return s;
    }

    /** Whether it keeps a factor of the whole matrix. */
    public boolean isDirect() {
        return direct;
    }

    /** S in units of R, or S itself where R has no inverse. */
    public Conditioning conditioning() {
        return Arrays.stream(s.variances()).anyMatch(variance -> variance == 0)
                ? Conditioning.of(s)
                : new Conditioning(s, Preconditioner.NONE.inverse(s));
    }

    public double[] solve(double[] right) {
        return direct ? s.factor().solve(right) : iterative.get().solve(right);
    }
}
