package org.analab.linear

import org.analab.core.Parallel
import org.ejml.dense.row.CommonOps_DDRM
import org.ejml.dense.row.RandomMatrices_DDRM
import spock.lang.Specification

class FactorizationSpec extends Specification {
    static Mat positive(int size) {
        def random = new Random(size)
        def a = new Mat(RandomMatrices_DDRM.rectangle(size, size, -1, 1, random))
        a * a.transposed + Mat.diagonal([1] * size)
    }

    static Cholesky factor(Mat a) {
        Cholesky.of(a.data.numRows, a.data::get)
    }

    def 'Cholesky solves and inverts a matrix of size #size as LU does, on any number of threads'() {
        given:
        def a = positive(size)
        def b = Vectors.normal(size, new Random(1))

        expect:
        Mat.gap(factor(a).solve(b), (a.inverse * Mat.column(b)).values) < 1e-11
        (Mat.of(new DenseMatrix(factor(a).inverse(), size)) - a.inverse).largest < 1e-12
        Parallel.withThreads(1) { factor(a).solve(b) } == Parallel.withThreads(3) { factor(a).solve(b) }

        where:
        size << [1, 5, 33, 290]
    }

    def 'it gives the determinant, and whitens a block as it does each column'() {
        given:
        def a = positive(9)
        def b = Vectors.normal(9, new Random(2))
        double[][] block = b.collect { [it, 2 * it] }

        when:
        factor(a).whiten(block)

        then:
        Math.abs(factor(a).logDeterminant() - Math.log(CommonOps_DDRM.det(a.data))) < 1e-11
        Math.abs(block.sum { it[1]**2 } - 4 * Vectors.dot(b, (a.inverse * Mat.column(b)).values)) < 1e-11
    }

    def 'it names the row that repeats earlier ones'() {
        when:
        factor(Mat.of([[2, 1, 2], [1, 3, 1], [2, 1, 2]]))

        then:
        def singular = thrown(Cholesky.Singular)
        singular.row() == 2
    }

    def 'Lanczos finds the ends of the spectrum of the second difference, 2 - 2 cos(k pi / (n + 1))'() {
        given:
        def a = DenseMatrix.symmetric(80) { i, j -> i == j ? 2d : i - j == 1 ? -1d : 0d }
        def ends = Lanczos.extremes(a, LinearOperator.diagonal([0.5] * 80 as double[]))

        expect:
        Math.abs(ends.smallest() / (1 - Math.cos(Math.PI / 81)) - 1) < 1e-4
        Math.abs(ends.largest() / (1 + Math.cos(Math.PI / 81)) - 1) < 1e-7
    }
}
