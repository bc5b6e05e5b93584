package org.analab.covariance;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.analab.core.AnalabException;
import org.analab.core.Internal;
import org.analab.core.Text;
import org.jspecify.annotations.Nullable;

/**
 * An error of pressure or height that brings with it {@code coupling} times its geostrophic wind.
 *
 * @param model of the mass variable's error
 * @param latitude in degrees, for a plane grid, which has none of its own
 */
public record Geostrophic(
        CovarianceModel model,
        String mass,
        String u,
        String v,
        double coupling,
        @Nullable Double latitude) implements CovarianceModel {
    public Geostrophic {
        if (!model.terms().stream().allMatch(Kernel.class::isInstance)) {
            throw new AnalabException(
                    "geostrophic needs a function of distance for the error of " + Text.quote(mass) + ".",
                    "Write it like geostrophic(gaussian(length: 500.km, sigma: 3), mass: 'P', wind: ['u', 'v']).");
        }
        if (Set.copyOf(List.of(mass, u, v)).size() < 3) {
            throw new AnalabException(
                    "geostrophic names one variable twice.", "Give three, like mass: 'P', wind: ['u', 'v'].");
        }
        if (!(coupling >= 0 && coupling <= 1)) {
            throw new AnalabException(
                    "coupling: cannot be " + Text.number(coupling) + ".", "Give a number from 0 to 1.");
        }
        if (latitude != null && !(Math.abs(latitude) <= 90)) {
            throw new AnalabException(
                    "latitude: cannot be " + Text.number(latitude) + ".", "Latitudes lie between -90 and 90.");
        }
    }

    /** The mass variable, then the eastward and northward wind. */
    @Internal
    public List<String> variables() {
        return List.of(mass, u, v);
    }

    @Override
    public List<Kernel> kernels() {
        return model.kernels();
    }

    @Override
    public CovarianceModel withKernels(UnaryOperator<Kernel> change) {
        return new Geostrophic(model.withKernels(change), mass, u, v, coupling, latitude);
    }

    @Override
    public String script() {
        return "geostrophic(" + model.script() + ", mass: " + Text.quote(mass) + ", wind: [" + Text.quote(u) + ", "
                + Text.quote(v) + "], coupling: " + Text.number(coupling)
                + (latitude == null ? "" : ", latitude: " + Text.number(latitude)) + ")";
    }

    @Override
    public String toString() {
        return script() + "\n" + formula();
    }
}
