package org.analab.model;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.analab.core.AnalabException;
import org.analab.core.Quantity;
import org.analab.core.Text;
import org.analab.grid.Field;
import org.analab.grid.State;
import org.analab.linear.DenseMatrix;
import org.analab.linear.LinearOperator;
import org.analab.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A user's own step, or tendency. Each function is given copies, and only one runs at a time.
 *
 * @param isTendency whether the function gives dx/dt, instead of the next state
 * @param tangent from x and a change of it to the change of the function
 * @param adjoint from x and y to the transposed derivative times y
 */
public record UserModel(
        Quantity step,
        boolean isTendency,
        Function<double[], @Nullable Object> function,
        @Nullable BiFunction<double[], double[], @Nullable Object> tangent,
        @Nullable BiFunction<double[], double[], @Nullable Object> adjoint)
        implements ForecastModel {
    /** Without both derivatives, each step's M is stored whole. */
    public static final int MOST_VALUES = 2000;

    @Override
    public Dynamics on(State state) {
        Tendency own = new Tendency() {
            @Override
            public double[] rate(double[] x) {
                return numbers(isTendency ? "tendency:" : "It", x.length, () -> function.apply(x.clone()));
            }

            @Override
            public Dynamics.Linearization at(double[] x) {
                return new Dynamics.Linearization(rate(x), derivative(x));
            }
        };
        Dynamics dynamics = isTendency ? new RungeKutta(own, step.value()) : new WholeStep(own);
        return tangent == null && adjoint == null ? new Differenced(state, MOST_VALUES, dynamics::step) : dynamics;
    }

    private record WholeStep(Tendency next) implements Dynamics {
        @Override
        public double[] step(double[] x, Instant time) {
            return next.rate(x);
        }

        @Override
        public Linearization linearize(double[] x, Instant time) {
            return next.at(x);
        }
    }

    private LinearOperator derivative(double[] x) {
        UnaryOperator<double[]> forward = product("tangent:", tangent, x);
        UnaryOperator<double[]> backward = product("adjoint:", adjoint, x);
        if (tangent != null && adjoint != null) {
            return LinearOperator.of(x.length, x.length, forward, backward);
        }
        Differenced.requireFew(x.length, MOST_VALUES);
        double[][] rows = new double[x.length][];
        Arrays.setAll(rows, i -> (tangent == null ? backward : forward).apply(Vectors.unit(x.length, i)));
        DenseMatrix matrix = new DenseMatrix(rows, x.length);
        return tangent == null ? matrix : matrix.transpose();
    }

    private UnaryOperator<double[]> product(
            String name, @Nullable BiFunction<double[], double[], @Nullable Object> given, double[] x) {
        return v -> {
            double[] product =
                    numbers(name, x.length, () -> Objects.requireNonNull(given).apply(x.clone(), v.clone()));
            if (!Double.isFinite(Vectors.norm(product)) && Double.isFinite(Vectors.norm(v))) {
                throw new AnalabException(name + " of the model gave a value that is not finite.", "Correct it.");
            }
            return product;
        };
    }

    private synchronized double[] numbers(String name, int size, Supplier<@Nullable Object> code) {
        Object given = code.get();
        double[] values = numbersIn(given).orElse(null);
        if (values == null || values.length != size) {
            String what = values != null
                    ? Text.count(values.length, "number")
                    : given == null ? "nothing" : "something other than numbers";
            throw new AnalabException(
                    name + " gave " + what + ", and the state has " + Text.count(size, "value") + ".",
                    "Return a list or an array with a number for each grid point, variable after variable.");
        }
        return values;
    }

    /** A copy of the numbers in a field, an array or a list; or a lone number. Empty if it is anything else. */
    public static Optional<double[]> numbersIn(@Nullable Object given) {
        if (given instanceof double[] values) {
            return Optional.of(values.clone());
        }
        if (given instanceof Field field) {
            return Optional.of(field.getValues());
        }
        Object listed = given instanceof Object[] array
                ? Arrays.asList(array)
                : given instanceof Number ? List.of(given) : given;
        return listed instanceof Collection<?> items && items.stream().allMatch(Number.class::isInstance)
                ? Optional.of(items.stream()
                        .mapToDouble(item -> ((Number) item).doubleValue())
                        .toArray())
                : Optional.empty();
    }

    @Override
    public String toString() {
        return "your own " + (isTendency ? "tendency" : "step") + " (step: " + step + ")";
    }
}
