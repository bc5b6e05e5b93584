package org.analab.analysis;

import java.util.List;
import org.analab.analysis.preconditioner.Preconditioner;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.covariance.Filter;
import org.jspecify.annotations.Nullable;

/** A way to compute the analysis. It never changes, and prints as a script spells it. */
public abstract class Scheme {
    Scheme() {}

    /** The fastest way to the BLUE for the problem at hand. */
    public static Scheme fastest() {
        return new Fastest();
    }

    /** Direct, with B on the grid and bilinear H: the reference. */
    public static Scheme blue() {
        return new Blue();
    }

    /** Direct, with the covariances taken at the stations. */
    public static Scheme oi() {
        return new Oi();
    }

    /** OI in this many boxes, or this many along x and along y. Each also uses the stations within the overlap. */
    public static Scheme oiInBoxes(List<Integer> boxes, @Nullable Quantity overlap) {
        return new BoxOi(List.copyOf(boxes), overlap);
    }

    /** OI at each grid point from its nearest observations. */
    public static Scheme oiFromNearest(int count) {
        return new NearestOi(count);
    }

    public static Scheme var3d(Minimization minimization) {
        return new Var3d(minimization);
    }

    public static Scheme van(Minimization minimization, boolean preconditioned) {
        return new Van(minimization, preconditioned);
    }

    public static Scheme vaf(Minimization minimization, Filter filter) {
        return new Vaf(minimization, filter);
    }

    /** With no preconditioner given, it takes the fastest. */
    public static Scheme psas(Minimization minimization, @Nullable Preconditioner preconditioner) {
        return new Psas(minimization, preconditioner);
    }

    public static Scheme cvt(Minimization minimization) {
        return new Cvt(minimization);
    }

    /** Its word, without options. */
    public abstract String getName();

    /** The options that differ from the defaults, as a script spells them. */
    List<String> options() {
        return List.of();
    }

    /** The filter that stands in for B; null in every scheme but vaf. */
    @Internal
    public @Nullable Filter getFilter() {
        return null;
    }

    /** The scheme that does the work. */
    Scheme chosenFor(Setup setup) {
        return this;
    }

    abstract Solution solve(Setup setup);

    @Override
    public String toString() {
        return getName() + (options().isEmpty() ? "" : "(" + String.join(", ", options()) + ")");
    }
}
