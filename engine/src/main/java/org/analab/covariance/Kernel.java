package org.analab.covariance;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
 * @param across for some covariates, the scale s of a further factor exp(−(Δ covariate / s)²)
 */
public record Kernel(
        Shape shape,
        Quantity length,
        Quantity crossLength,
        double angle,
        @Nullable Quantity verticalLength,
        Sigma sigma,
        Map<String, Double> across)
        implements CovarianceModel {
    public Kernel {
        requirePositive("length", length);
        requirePositive("length", crossLength);
        across = Collections.unmodifiableMap(new LinkedHashMap<>(across));
        across.forEach((name, scale) -> requirePositive(name, Quantity.bare(scale)));
        if (verticalLength != null) {
            requirePositive("verticalLength", verticalLength);
        }
    }

    public Kernel(
            Shape shape,
            Quantity length,
            Quantity crossLength,
            double angle,
            @Nullable Quantity verticalLength,
            Sigma sigma) {
        this(shape, length, crossLength, angle, verticalLength, sigma, Map.of());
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

    public Kernel withLengths(Quantity along, Quantity cross, double newAngle) {
        return new Kernel(shape, along, cross, newAngle, verticalLength, sigma, across);
    }

    public Kernel withVerticalLength(@Nullable Quantity newLength) {
        return new Kernel(shape, length, crossLength, angle, newLength, sigma, across);
    }

    public Kernel withSigma(Sigma newSigma) {
        return new Kernel(shape, length, crossLength, angle, verticalLength, newSigma, across);
    }

    /** With this scale for one covariate. */
    public Kernel withAcross(String covariate, double scale) {
        Map<String, Double> more = new LinkedHashMap<>(across);
        more.put(covariate, scale);
        return new Kernel(shape, length, crossLength, angle, verticalLength, sigma, more);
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
        String scales = across.entrySet().stream()
                .map(each -> (each.getKey().matches("[a-zA-Z_]\\w*")
                                ? each.getKey()
                                : Text.quote(each.getKey().replace("\\", "\\\\").replace("'", "\\'")))
                        + ": " + Text.number(each.getValue()))
                .collect(Collectors.joining(", "));
        String vertical = verticalLength == null ? "" : ", verticalLength: " + verticalLength;
        return shape.word() + "(length: " + lengths + ", sigma: " + sigma + vertical
                + (across.isEmpty() ? "" : ", across: [" + scales + "]") + ")";
    }

    @Override
    public String formula() {
        return "sigma^2 " + shape.formula() + (verticalLength == null ? "" : " exp(-(dz/V)^2)")
                + (across.isEmpty() ? "" : " exp(-(dc/across)^2)");
    }

    @Override
    public String toString() {
        return script() + "\n" + formula();
    }
}
