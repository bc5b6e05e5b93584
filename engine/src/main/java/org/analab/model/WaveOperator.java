package org.analab.model;

/**
 * A linear operator on two layers that acts on each wave alone, as a 2 × 2 matrix E + iO. On the joint spectrum Z of
 * a {@link LayerTransform} that is α(k) Z(k) + β(k) conj(Z(−k)).
 */
final class WaveOperator {
    /** E and then O for the wavenumbers along x and y, each matrix row by row. */
    interface Symbol {
        double[] at(int k, int l);
    }

    private final int cut;
    private final Symbol symbol;
    private final int size;
    /** The real and imaginary parts of α and of β, for each wave in turn. */
    private final double[] factors;

    WaveOperator(int cut, Symbol symbol) {
        this.cut = cut;
        this.symbol = symbol;
        int side = 2 * cut + 1;
        size = side * side;
        factors = new double[4 * size];
        for (int wave = 0; wave < size; wave++) {
            double[] m = symbol.at(wave / side - cut, wave % side - cut);
            factors[4 * wave] = (m[0] + m[3] - m[6] + m[5]) / 2;
            factors[4 * wave + 1] = (m[4] + m[7] + m[2] - m[1]) / 2;
            factors[4 * wave + 2] = (m[0] - m[3] - m[6] - m[5]) / 2;
            factors[4 * wave + 3] = (m[4] - m[7] + m[2] + m[1]) / 2;
        }
    }

    WaveOperator adjoint() {
        return new WaveOperator(cut, (k, l) -> {
            double[] m = symbol.at(k, l);
            return new double[] {m[0], m[2], m[1], m[3], -m[4], -m[6], -m[5], -m[7]};
        });
    }

    double[] apply(double[] z) {
        double[] target = new double[2 * size];
        for (int wave = 0, f = 0; wave < size; wave++, f += 4) {
            double re = z[wave];
            double im = z[size + wave];
            double mirrorRe = z[size - 1 - wave];
            double mirrorIm = z[2 * size - 1 - wave];
            target[wave] =
                    factors[f] * re - factors[f + 1] * im + factors[f + 2] * mirrorRe + factors[f + 3] * mirrorIm;
            target[size + wave] =
                    factors[f] * im + factors[f + 1] * re - factors[f + 2] * mirrorIm + factors[f + 3] * mirrorRe;
        }
        return target;
    }
}
