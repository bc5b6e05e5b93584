package org.analab.model;

import java.util.List;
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
    private final FluxTerms fluxes;
    private final WaveOperator linear;
    private final WaveOperator linearAdjoint;

    TwoLayerFlow(LayerTransform transform, double length) {
        this.transform = transform;
        unit = 2 * Math.PI / length;
        fluxes = new FluxTerms(transform.cut(), unit, F, PSI_PER_METRE);
        linear = new WaveOperator(transform.cut(), this::linearTerms);
        linearAdjoint = linear.adjoint();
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
        return Vectors.join(List.of(inverted(k, l, friction), inverted(k, l, Vectors.scaled(-k * unit, drift))));
    }

    /** A sheet of u, v and q. */
    private double[][] flow(double[] z) {
        fluxes.flow(z, transform.spectra());
        return transform.toSheet(3);
    }

    /** From a sheet that starts with the fluxes along x and y. */
    private double[] rate(double[] z, double[][] sheet) {
        return fluxes.addRate(linear.apply(z), transform.toSpectra(sheet, 2));
    }

    private double[][] toFluxes(double[][] flow) {
        for (double[] row : flow) {
            toFluxes(row, transform.side());
        }
        return flow;
    }

    private static void toFluxes(double[] row, int n) {
        for (int i = 0; i < n; i++) {
            double q = row[2 * n + i];
            row[i] *= q;
            row[n + i] *= q;
        }
    }

    @Override
    public double[] rate(double[] z) {
        return rate(z, toFluxes(flow(z)));
    }

    @Override
    public Dynamics.Linearization at(double[] z) {
        double[][] sheet = flow(z);
        int n = transform.side();
        double[] flow = new double[3 * n * sheet.length];
        for (int row = 0; row < sheet.length; row++) {
            keep(sheet[row], flow, 3 * n * row, n);
        }
        return new Dynamics.Linearization(
                rate(z, toFluxes(sheet)),
                LinearOperator.of(z.length, z.length, dz -> tangent(flow, dz), y -> adjoint(flow, y)));
    }

    /** Point by point, since a window's flows outgrow the cache and one stream is read fastest. */
    private static void keep(double[] row, double[] flow, int at, int n) {
        for (int i = 0; i < n; i++) {
            flow[at + 3 * i] = row[i];
            flow[at + 3 * i + 1] = row[n + i];
            flow[at + 3 * i + 2] = row[2 * n + i];
        }
    }

    private double[] tangent(double[] flow, double[] dz) {
        double[][] change = flow(dz);
        int n = transform.side();
        for (int row = 0; row < change.length; row++) {
            toFluxChanges(change[row], flow, 3 * n * row, n);
        }
        return rate(dz, change);
    }

    private static void toFluxChanges(double[] row, double[] flow, int at, int n) {
        for (int i = 0; i < n; i++) {
            double q = flow[at + 3 * i + 2];
            double dq = row[2 * n + i];
            row[i] = row[i] * q + flow[at + 3 * i] * dq;
            row[n + i] = row[n + i] * q + flow[at + 3 * i + 1] * dq;
        }
    }

    private double[] adjoint(double[] flow, double[] y) {
        fluxes.rateAdjoint(y, transform.spectra());
        double[][] sheet = transform.toSheet(2);
        int n = transform.side();
        for (int row = 0; row < sheet.length; row++) {
            fromFluxChanges(sheet[row], flow, 3 * n * row, n);
        }
        return fluxes.addFlowAdjoint(linearAdjoint.apply(y), transform.toSpectra(sheet, 3));
    }

    private static void fromFluxChanges(double[] row, double[] flow, int at, int n) {
        for (int i = 0; i < n; i++) {
            double q = flow[at + 3 * i + 2];
            double alongX = row[i];
            double alongY = row[n + i];
            row[i] = alongX * q;
            row[n + i] = alongY * q;
            row[2 * n + i] = alongX * flow[at + 3 * i] + alongY * flow[at + 3 * i + 1];
        }
    }
}
