package org.analab.covariance;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A declared error covariance: plain data, which becomes an operator once it meets a grid. */
public sealed interface CovarianceModel
        permits Kernel, MatrixModel, Uncorrelated, Geostrophic, EnsembleModel, SumModel {
    /** The independent errors that it adds up; itself, unless it is a sum. */
    default List<CovarianceModel> terms() {
        return List.of(this);
    }

    /** The covariance of the sum of two independent errors. */
    default CovarianceModel plus(CovarianceModel other) {
        return new SumModel(
                Stream.concat(terms().stream(), other.terms().stream()).toList());
    }

    /** Its functions of distance, in order. */
    default List<Kernel> kernels() {
        return List.of();
    }

    /** This model with each function of distance replaced, in order. */
    default CovarianceModel withKernels(UnaryOperator<Kernel> change) {
        return this;
    }

    /** The model as a script spells it. */
    String script();

    /** The covariance as a formula, since tools disagree on what a length means. */
    default String formula() {
        return kernels().stream().map(Kernel::formula).collect(Collectors.joining(" + "));
    }
}
