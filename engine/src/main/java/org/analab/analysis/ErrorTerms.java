package org.analab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.analab.core.Monitor;
import org.analab.core.Table;
import org.analab.linear.SparseMatrix;
import org.analab.linear.Vectors;
import org.analab.observation.ErrorSource;
import org.analab.observation.ErrorTerm;
import org.analab.scheme.Solution;

/** Each estimated bias with its uncertainty, a standard deviation, beside the sigma that was declared for it. */
public final class ErrorTerms extends Table {
    ErrorTerms(Solution solution) {
        super(Table.of(rows(solution)).from("the error terms"));
    }

    private static List<Map<String, Object>> rows(Solution solution) {
        List<Map<String, Object>> rows = new ArrayList<>();
        int offset = 0;
        for (ErrorSource source : solution.problem().sources()) {
            SparseMatrix e = source.loadings();
            for (int group = 0; source.term() instanceof ErrorTerm.Bias && group < source.size(); group++) {
                Monitor.step("uncertainty of the biases", group, source.size(), Double.NaN);
                double[] loading = e.apply(Vectors.unit(source.size(), group));
                double explained = Vectors.dot(loading, solution.gain().solveS(loading));
                Map<String, Object> row = source.rowOf(group);
                row.put("estimate", source.sigma() * solution.errorVariables().get()[offset + group]);
                row.put("uncertainty", source.sigma() * Math.sqrt(Math.max(0, 1 - explained)));
                row.put("sigma", source.sigma());
                rows.add(row);
            }
            offset += source.size();
        }
        return rows;
    }

    @Override
    public String toString() {
        return isEmpty()
                ? "No bias is declared. Any correlated error is in the column correlated_error of a.observations."
                : super.toString();
    }
}
