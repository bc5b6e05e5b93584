package org.analab.correlation;

/**
 * Even nodes t along a line, on which exp(−(a − b)²) = Σ g(a − t) g(b − t) with g(d) ∝ exp(−2d²). The sum is the
 * trapezoid rule for a convolution, whose error falls as exp(−π²/4h²) with the spacing h. Lengths are in units of L.
 */
public final class GaussianNodes {
    private final double spacing;
    private final int taps;
    private final double amplitude;
    private final double decay;

    public GaussianNodes(double spacing, double tolerance) {
        this.spacing = spacing;
        taps = (int) Math.ceil(2 * reach(tolerance) / spacing);
        amplitude = Math.sqrt(2 * spacing / Math.sqrt(Math.PI));
        decay = Math.exp(-4 * spacing * spacing);
    }

    /** The widest spacing that meets the tolerance, in up to two dimensions. */
    public static double spacing(double tolerance) {
        return Math.PI / (2 * Math.sqrt(Math.log(4 / tolerance)));
    }

    /** The distance beyond which g may be dropped. */
    public static double reach(double tolerance) {
        return Math.sqrt(Math.log(0.5 / tolerance) / 2);
    }

    /** How many nodes each place has a weight for. */
    public int taps() {
        return taps;
    }

    /** The first node that a place has a weight for; node n lies at n times the spacing. */
    public int first(double place) {
        return (int) Math.ceil(place / spacing - taps / 2.0);
    }

    public double weight(double place, int node) {
        int tap = node - first(place);
        double offset = node * spacing - place;
        return tap < 0 || tap >= taps ? 0 : amplitude * Math.exp(-2 * offset * offset);
    }

    /** Writes the place's weights, from its first node on. */
    public void weights(double place, double[] weights) {
        double offset = first(place) * spacing - place;
        double weight = amplitude * Math.exp(-2 * offset * offset);
        double ratio = Math.exp(-2 * spacing * (2 * offset + spacing));
        for (int t = 0; t < taps; t++) {
            weights[t] = weight;
            weight *= ratio;
            ratio *= decay;
        }
    }
}
