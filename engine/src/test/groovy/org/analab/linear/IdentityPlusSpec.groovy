package org.analab.linear

import spock.lang.Specification

class IdentityPlusSpec extends Specification {
    def 'with #size rows, rank #rank and eigenvalues up to #largest, it inverts and takes the symmetric root'() {
        given: 'G with known eigenvectors, the rows of a reflection'
        def random = new Random(size)
        double[] v = Vectors.normal(size, random)
        def vectors = (0..<size).collect { Vectors.sum(Vectors.unit(size, it), -2 * v[it] / Vectors.dot(v, v), v) }
        def values = (0..<size).collect { it < rank ? largest / (1d + it * it) : 0d }
        double[] packed = (0..<size).collectMany { i ->
            (0..i).collect { j -> (0..<size).sum { values[it] * vectors[it][i] * vectors[it][j] } }
        }
        double[] x = Vectors.normal(size, random)
        def power = { double p ->
            (0..<size).inject(new double[size]) { sum, k ->
                Vectors.addTo(sum, Vectors.dot(vectors[k], x) * Math.pow(1 + values[k], p), vectors[k])
            }
        }

        when:
        def a = new IdentityPlus(size, packed)

        then:
        Vectors.norm(Vectors.sum(a.solve(x), -1, power(-1))) < 1e-14 * (10 + largest)
        Vectors.norm(Vectors.sum(a.solveRoot(x), -1, power(-0.5))) < 1e-14 * (10 + largest)

        where:
        size | rank | largest
        1    | 1    | 3d
        2    | 0    | 0d
        7    | 7    | 0.01d
        7    | 6    | 40d
        20   | 2    | 5d
        20   | 20   | 1e8d
    }
}
