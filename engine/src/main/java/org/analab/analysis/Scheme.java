package org.analab.analysis;

import java.util.List;
import org.analab.analysis.preconditioner.Preconditioner;
import org.analab.core.Internal;
import org.analab.core.Quantity;
import org.analab.covariance.Filter;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.direct.Blue;
import org.analab.scheme.direct.BoxOi;
import org.analab.scheme.direct.NearestOi;
import org.analab.scheme.direct.Oi;
import org.analab.scheme.variational.Cvt;
import org.analab.scheme.variational.Psas;
import org.analab.scheme.variational.Vaf;
import org.analab.scheme.variational.Van;
import org.analab.scheme.variational.Var3d;
import org.jspecify.annotations.Nullable;

/** A way to compute the analysis. It never changes, and prints as a script spells it. */
public final class Scheme {
    private final AnalysisMethod method;

    Scheme(AnalysisMethod method) {
        this.method = method;
    }

    /** The fastest way to the BLUE for the problem at hand. */
    public static Scheme fastest() {
        return new Scheme(new FastestMethod());
    }

    /** Direct, with B on the grid and bilinear H: the reference. */
    public static Scheme blue() {
        return new Scheme(new Blue());
    }

    /** Direct, with the covariances taken at the stations. */
    public static Scheme oi() {
        return new Scheme(new Oi());
    }

    /** OI in this many boxes, or this many along x and along y. Each also uses the stations within the overlap. */
    public static Scheme oiInBoxes(List<Integer> boxes, @Nullable Quantity overlap) {
        return new Scheme(new BoxOi(List.copyOf(boxes), overlap));
    }

    /** OI at each grid point from its nearest observations. */
    public static Scheme oiFromNearest(int count) {
        return new Scheme(new NearestOi(count));
    }

    public static Scheme var3d(Minimization minimization) {
        return new Scheme(new Var3d(minimization));
    }

    public static Scheme van(Minimization minimization, boolean preconditioned) {
        return new Scheme(new Van(minimization, preconditioned));
    }

    public static Scheme vaf(Minimization minimization, Filter filter) {
        return new Scheme(new Vaf(minimization, filter));
    }

    /** With no preconditioner given, it takes the fastest. */
    public static Scheme psas(Minimization minimization, @Nullable Preconditioner preconditioner) {
        return new Scheme(new Psas(minimization, preconditioner));
    }

    public static Scheme cvt(Minimization minimization) {
        return new Scheme(new Cvt(minimization));
    }

    /** Any method, such as those that need a model. */
    @Internal
    public static Scheme of(AnalysisMethod method) {
        return new Scheme(method);
    }

    /** Its word, without options. */
    public String getName() {
        return method.getName();
    }

    /** The filter that stands in for B; null in every scheme but vaf. */
    @Internal
    public @Nullable Filter getFilter() {
        return method instanceof Vaf vaf ? vaf.filter() : null;
    }

    @Internal
    public AnalysisMethod method() {
        return method;
    }

    @Override
    public String toString() {
        return method.toString();
    }
}
