package org.analab.analysis.summary;

import java.util.List;
import org.analab.grid.Field;
import org.analab.scheme.AnalysisMethod;
import org.analab.scheme.Solution;

/**
 * What a summary is written from.
 *
 * @param fields the analysis of each variable
 * @param centres the same, transformed and not clipped
 * @param residuals O−A of the accepted observations
 */
public record SolvedProblem(
        CheckedProblem setup,
        AnalysisMethod method,
        Solution solution,
        List<Field> fields,
        List<Field> centres,
        List<Field> increments,
        double[] residuals) {}
