package org.analab.model;

import java.util.List;
import org.analab.core.Lazy;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;

/**
 * The tendency of the two layers' heights as waves. With the potential vorticity qᵢ = ∇²ψᵢ + F(ψⱼ − ψᵢ),
 *
 * <pre>∂qᵢ/∂t = −∇·(uᵢ qᵢ) − Uᵢ ∂qᵢ/∂x − (β + F(Uᵢ − Uⱼ)) ∂ψᵢ/∂x − drag ∇²ψ₂ − damping ∇⁸qᵢ.</pre>
 *
 * The first layer is the upper. Only the flux is not linear, and it alone is computed on the grid.
 */
final class TwoLayerFlow implements Tendency {
    private static final double F = 2e-12;
    private static final double BETA = 1.5e-11;
    private static final double WIND = 6;
    private static final double DRAG = 1 / (4 * 86_400.0);
    /** At the shortest wave along an axis. */
    private static final double DAMPING = 1 / (6 * 3600.0);
    /** g / f₀, since the height is f₀ψ/g. */
    private static final double PSI_PER_METRE = 9.81 / 1e-4;

    private final LayerTransform transform;
    private final double unit;
    private final Terms terms;
    private final Lazy<Terms> adjoints;

    /** u, v and q from the heights; what the linear terms do to them; and what the fluxes along x and y do. */
    private record Terms(
            WaveOperator u, WaveOperator v, WaveOperator q, WaveOperator linear, WaveOperator x, WaveOperator y) {
        Terms adjoint() {
            return new Terms(u.adjoint(), v.adjoint(), q.adjoint(), linear.adjoint(), x.adjoint(), y.adjoint());
        }
    }

    TwoLayerFlow(LayerTransform transform, double length) {
        this.transform = transform;
        unit = 2 * Math.PI / length;
        int cut = transform.cut();
        double[] zero = new double[4];
        Terms made = new Terms(
                new WaveOperator(cut, (k, l) -> both(zero, diagonal(-l * unit * PSI_PER_METRE))),
                new WaveOperator(cut, (k, l) -> both(zero, diagonal(k * unit * PSI_PER_METRE))),
                new WaveOperator(cut, (k, l) -> both(vorticity(k, l), zero)),
                new WaveOperator(cut, this::linearTerms),
                new WaveOperator(cut, (k, l) -> both(zero, inverted(k, l, diagonal(-k * unit)))),
                new WaveOperator(cut, (k, l) -> both(zero, inverted(k, l, diagonal(-l * unit)))));
        terms = made;
        adjoints = new Lazy<>(made::adjoint);
    }

    private static double[] both(double[] real, double[] imaginary) {
        return Vectors.join(List.of(real, imaginary));
    }

    private static double[] diagonal(double value) {
        return new double[] {value, 0, 0, value};
    }

    private double squared(int k, int l) {
        return (k * k + l * l) * unit * unit;
    }

    private double[] vorticity(int k, int l) {
        return new double[] {-squared(k, l) - F, F, F, -squared(k, l) - F};
    }

    /** From a change of q to one of ψ. Each layer's mean stays as it is. */
    private double[] inverted(int k, int l, double[] m) {
        double determinant = squared(k, l) * (squared(k, l) + 2 * F);
        double own = determinant == 0 ? 0 : -(squared(k, l) + F) / determinant;
        double other = determinant == 0 ? 0 : -F / determinant;
        return new double[] {
            own * m[0] + other * m[2], own * m[1] + other * m[3], other * m[0] + own * m[2], other * m[1] + own * m[3]
        };
    }

    private double[] linearTerms(int k, int l) {
        double[] q = vorticity(k, l);
        double shortness = squared(k, l) / squared(transform.cut(), 0);
        double[] friction = Vectors.scaled(-DAMPING * shortness * shortness * shortness * shortness, q);
        friction[3] += DRAG * squared(k, l);
        double[] drift = {
            WIND * q[0] + BETA + 2 * F * WIND, WIND * q[1], -WIND * q[2], -WIND * q[3] + BETA - 2 * F * WIND
        };
        return both(inverted(k, l, friction), inverted(k, l, Vectors.scaled(-k * unit, drift)));
    }

    /** u, v and q on the grid. */
    private double[][] flow(double[] z) {
        return transform.toGrid(terms.u.apply(z), terms.v.apply(z), terms.q.apply(z));
    }

    private double[] rate(double[] z, double[] fluxX, double[] fluxY) {
        double[][] fluxes = transform.toWaves(fluxX, fluxY);
        return terms.y.addTo(terms.x.addTo(terms.linear.apply(z), fluxes[0]), fluxes[1]);
    }

    @Override
    public double[] rate(double[] z) {
        double[][] flow = flow(z);
        return rate(z, multiply(flow[0], flow[2]), multiply(flow[1], flow[2]));
    }

    @Override
    public Dynamics.Linearization at(double[] z) {
        double[][] flow = flow(z);
        return new Dynamics.Linearization(
                rate(z, Vectors.product(flow[0], flow[2]), Vectors.product(flow[1], flow[2])),
                LinearOperator.of(z.length, z.length, dz -> tangent(flow, dz), y -> adjoint(flow, y)));
    }

    private double[] tangent(double[][] flow, double[] dz) {
        double[][] change = flow(dz);
        return rate(
                dz,
                combine(change[0], change[0], flow[2], change[2], flow[0]),
                combine(change[1], change[1], flow[2], change[2], flow[1]));
    }

    private double[] adjoint(double[][] flow, double[] y) {
        Terms back = adjoints.get();
        double[][] fluxes = transform.toGrid(back.x.apply(y), back.y.apply(y));
        double[] ofQ = combine(new double[fluxes[0].length], fluxes[0], flow[0], fluxes[1], flow[1]);
        double[][] waves = transform.toWaves(multiply(fluxes[0], flow[2]), multiply(fluxes[1], flow[2]), ofQ);
        return back.q.addTo(back.v.addTo(back.u.addTo(back.linear.apply(y), waves[0]), waves[1]), waves[2]);
    }

    /** In place, since new arrays would cost more than the arithmetic. */
    private static double[] multiply(double[] target, double[] factors) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factors[i];
        }
        return target;
    }

    /** a b + c d, into the target. */
    private static double[] combine(double[] target, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a[i] * b[i] + c[i] * d[i];
        }
        return target;
    }
}
