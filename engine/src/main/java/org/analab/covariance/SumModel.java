package org.analab.covariance;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The covariance of a sum of independent errors. */
record SumModel(List<CovarianceModel> terms) implements CovarianceModel {
    @Override
    public List<Kernel> kernels() {
        return terms.stream().flatMap(term -> term.kernels().stream()).toList();
    }

    @Override
    public CovarianceModel withKernels(UnaryOperator<Kernel> change) {
        return new SumModel(terms.stream().map(term -> term.withKernels(change)).toList());
    }

    @Override
    public String script() {
        return terms.stream().map(CovarianceModel::script).collect(Collectors.joining(" + "));
    }

    @Override
    public String toString() {
        return script() + "\n" + formula();
    }
}
