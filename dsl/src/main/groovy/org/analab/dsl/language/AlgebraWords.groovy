package org.analab.dsl.language

import groovy.transform.CompileStatic
import java.util.function.DoubleBinaryOperator
import java.util.function.DoubleUnaryOperator
import org.analab.dsl.word.Topic
import org.analab.dsl.word.Type
import org.analab.dsl.word.Word
import org.analab.grid.Field
import org.analab.grid.FieldArithmetic
import org.analab.linear.DenseMatrix

/** The words that make matrices, and the usual functions for fields and matrices. */
@CompileStatic
class AlgebraWords extends Vocabulary {
    private static final Word IDENTITY = Word.of('identity', Topic.RESULTS, 'The identity matrix I of a given size.')
            .details('''A result has the matrices B, H, R, gain, innovation, hessian and covariance. They take +, -
                    and *, and have [i, j], transpose(), inverse() and eigenvalues().''')
            .forms('identity(SIZE)')
            .example('a = analyze blue\nprintln((identity(441) - a.gain * a.H) * a.B)')

    private static final Word MATRIX_OF = Word.of('matrixOf', Topic.RESULTS, 'Makes a matrix to calculate with.')
            .details('It takes a list of rows or a table. A list of numbers or a field gives one column.')
            .forms('matrixOf([[NUMBER, ...], ...])', 'matrixOf(FIELD)', 'matrixOf(TABLE)')
            .example('println matrixOf([[2, 1], [1, 2]]).inverse() * [1, 0]')

    private static final Word SQRT = Word.of('sqrt', Topic.RESULTS, 'The usual functions, taken of each value.')
            .alias('abs').alias('exp').alias('log').alias('log10').alias('sin').alias('cos').alias('tan').alias('tanh')
            .details('''They take a number, a list, a field or a matrix. log is the natural logarithm, and angles are
                    in radians. A point of a field that gets no finite value is masked, with a warning.''')
            .forms('sqrt(VALUES)')
            .example('a = analyze oi\nprintln sqrt(a.error ** 2 + 1)\nprintln abs(a.increment)')

    private static final Word MAX = Word.of('max', Topic.RESULTS, 'Functions of two values, taken at each point.')
            .alias('min').alias('hypot')
            .details('Each value is a field or a number. hypot(u, v) is sqrt(u ** 2 + v ** 2), the speed of a wind.')
            .forms('max(FIRST, SECOND)')
            .example('println max(analyze(oi).field, 0)')

    DenseMatrix identity(Map given, Number size) {
        IDENTITY.check(given)
        Algebra.identity((int) Type.COUNT.check('The size of identity', size))
    }

    /** Left to itself, Groovy would take the first row of a table for the options. */
    DenseMatrix matrixOf(Object rows) {
        matrixOf([:], rows)
    }

    DenseMatrix matrixOf(Map given, Object rows) {
        MATRIX_OF.check(given)
        Algebra.matrix(rows)
    }

    Object sqrt(Map given, Object values) {
        SQRT.check(given)
        Algebra.apply('sqrt', values, Math::sqrt, (Field field) -> FieldArithmetic.power(field, 0.5d))
    }

    Object abs(Map given, Object values) {
        SQRT.check(given)
        values instanceof Integer ? values.abs()
                : Algebra.apply('abs', values, (double x) -> Math.abs(x), (Field field) -> FieldArithmetic.abs(field))
    }

    Object exp(Map given, Object values) { each('exp', given, values, Math::exp) }

    Object log(Map given, Object values) { each('log', given, values, Math::log) }

    Object log10(Map given, Object values) { each('log10', given, values, Math::log10) }

    Object sin(Map given, Object values) { each('sin', given, values, Math::sin) }

    Object cos(Map given, Object values) { each('cos', given, values, Math::cos) }

    Object tan(Map given, Object values) { each('tan', given, values, Math::tan) }

    Object tanh(Map given, Object values) { each('tanh', given, values, Math::tanh) }

    Object max(Map given, Object first, Object second) {
        both('max', given, first, second, (double x, double y) -> Math.max(x, y))
    }

    Object min(Map given, Object first, Object second) {
        both('min', given, first, second, (double x, double y) -> Math.min(x, y))
    }

    Object hypot(Map given, Object first, Object second) { both('hypot', given, first, second, Math::hypot) }

    private static Object each(String name, Map given, Object values, DoubleUnaryOperator function) {
        SQRT.check(given)
        Algebra.apply(name, values, function)
    }

    private static Object both(String name, Map given, Object first, Object second, DoubleBinaryOperator function) {
        MAX.check(given)
        Object result = Algebra.apply(name, first, second, function)
        // The larger of two whole numbers may be an index.
        first instanceof Integer && second instanceof Integer && name != 'hypot' ? (Object) (result as int) : result
    }
}
