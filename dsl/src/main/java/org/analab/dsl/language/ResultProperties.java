package org.analab.dsl.language;

import org.analab.analysis.Analysis;
import org.analab.explanation.AnalysisMatrices;
import org.analab.explanation.Diagnostics;
import org.analab.linear.DenseMatrix;

/** Properties of a result that come from packages above its own. Groovy finds them through its extension module file. */
public final class ResultProperties {
    private ResultProperties() {}

    public static Diagnostics getDiagnostics(Analysis analysis) {
        return new Diagnostics(analysis);
    }

    public static DenseMatrix getB(Analysis analysis) {
        return new AnalysisMatrices(analysis).b();
    }

    public static DenseMatrix getH(Analysis analysis) {
        return new AnalysisMatrices(analysis).h();
    }

    public static DenseMatrix getR(Analysis analysis) {
        return new AnalysisMatrices(analysis).r();
    }

    public static DenseMatrix getInnovation(Analysis analysis) {
        return new AnalysisMatrices(analysis).innovation();
    }

    public static DenseMatrix getHessian(Analysis analysis) {
        return new AnalysisMatrices(analysis).hessian();
    }
}
