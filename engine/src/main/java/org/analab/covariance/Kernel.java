package org.analab.covariance;

import java.util.List;
import java.util.function.UnaryOperator;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.correlation.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A covariance that is a function of distance.
 *
 * @param crossLength the length across the long axis; the same as {@code length} if it is isotropic
 * @param angle of the first length, in degrees north of east
 */
public record Kernel(
        Shape shape,
        Quantity length,
        Quantity crossLength,
        double angle,
        @Nullable Quantity verticalLength,
        Sigma sigma)
        implements CovarianceModel {
    public Kernel {
        requirePositive("length", length);
        requirePositive("length", crossLength);
        if (verticalLength != null) {
            requirePositive("verticalLength", verticalLength);
        }
    }

    private static void requirePositive(String option, Quantity length) {
        if (!(length.value() > 0) || Double.isInfinite(length.value())) {
            throw new AnalabException(option + ": cannot be " + length + ".", "Give a length above zero.");
        }
    }

    public static Kernel of(Shape shape, Quantity length, double sigma) {
        return new Kernel(shape, length, length, 0, null, Sigma.of(sigma));
    }

    /** With another length; an anisotropic function keeps its proportions. */
    public Kernel withLength(Quantity newLength) {
        Quantity cross = newLength.multiply(crossLength.value() / length.value());
        return withLengths(newLength, cross, angle);
    }

    public Kernel withLengths(Quantity along, Quantity across, double newAngle) {
        return new Kernel(shape, along, across, newAngle, verticalLength, sigma);
    }

    public Kernel withVerticalLength(@Nullable Quantity newLength) {
        return new Kernel(shape, length, crossLength, angle, newLength, sigma);
    }

    public Kernel withSigma(Sigma newSigma) {
        return new Kernel(shape, length, crossLength, angle, verticalLength, newSigma);
    }

    public boolean isIsotropic() {
        return length.equals(crossLength);
    }

    /** The covariance at a distance along the long axis, for a typical sigma. */
    public double at(Quantity distance) {
        double scaled = distance.div(length);
        return sigma.typical() * sigma.typical() * shape.ofSquared(scaled * scaled);
    }

    @Override
    public List<Kernel> kernels() {
        return List.of(this);
    }

    @Override
    public CovarianceModel withKernels(UnaryOperator<Kernel> change) {
        return change.apply(this);
    }

    @Override
    public String script() {
        String lengths = isIsotropic()
                ? length.toString()
                : "[" + length + ", " + crossLength + "], angle: " + Text.number(angle);
        String vertical = verticalLength == null ? "" : ", verticalLength: " + verticalLength;
        return shape.word() + "(length: " + lengths + ", sigma: " + sigma + vertical + ")";
    }

    @Override
    public String formula() {
        return "sigma^2 " + shape.formula() + (verticalLength == null ? "" : " exp(-(dz/V)^2)");
    }

    @Override
    public String toString() {
        return script() + "\n" + formula();
    }
}
