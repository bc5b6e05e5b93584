package org.analab.dsl.language;

import org.analab.analysis.Analysis;
import org.analab.explanation.Diagnostics;

/** Properties of a result that come from packages above its own. Groovy finds them through its extension module file. */
public final class ResultProperties {
    private ResultProperties() {}

    public static Diagnostics getDiagnostics(Analysis analysis) {
        return new Diagnostics(analysis);
    }
}
