package org.analab.scheme.variational;

import java.util.List;
import java.util.Set;
import org.analab.core.Internal;
import org.analab.linear.Minimizer;
import org.jspecify.annotations.Nullable;

/** How a variational scheme runs. {@code Minimization} explains each option. */
public interface MinimizerOptions {
    @Internal
    int USUAL_ITERATIONS = 10_000;

    @Internal
    double USUAL_TOLERANCE = 1e-4;

    @Nullable
    Minimizer minimizer();

    int iterations();

    double tolerance();

    Set<Integer> keep();

    int outerLoops();

    MinimizerOptions withIterations(int most);

    MinimizerOptions keeping(Set<Integer> iterates);

    /** The options that differ from the defaults and change the result, as a script spells them. */
    List<String> options();
}
