package org.analab.observation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.core.UserCode;
import org.analab.covariance.Probes;
import org.analab.grid.State;
import org.analab.linear.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** A user's operator at one observation: its value and its derivatives. */
record OperatorCall(PointOperator operator, State state, LocalState local, Supplier<String> place) {
    /** Of σb where the state is read: small enough for a curved operator, large enough for rounding. */
    private static final double STEP = 1e-4;

    double value() {
        return number(
                "operator:",
                UserCode.run("operator:", place, () -> operator.function().apply(local)));
    }

    private double number(String what, @Nullable Object result) {
        if (result instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        List<String> inputs = local.entrySet().stream()
                .map(input -> input.getKey() + " = " + Text.number((Double) input.getValue()))
                .toList();
        throw new AnalabException(
                what + " gave " + Text.quote(String.valueOf(result)) + " at " + place.get()
                        + (inputs.isEmpty() ? "." : ", for " + Text.list(inputs) + "."),
                "It must give a finite number for every state near the background.");
    }

    /** Adds a row of derivatives by slot. Call {@link #value} first, which finds what the operator depends on. */
    void derivatives(IntToDoubleFunction sigmaOfSlot, SparseMatrix.Builder row) {
        Function<LocalState, @Nullable Object> jacobian = operator.jacobian();
        List<Integer> slots = local.slotsRead();
        if (slots.isEmpty()) {
            throw new AnalabException(
                    "operator: reads nothing of the state at " + place.get() + ".",
                    "Use s.NAME or s.column('NAME') in it.");
        }
        if (jacobian != null) {
            addGiven(UserCode.run("jacobian:", place, () -> jacobian.apply(local)), slots, row);
            return;
        }
        for (int slot : slots) {
            double centre = local.slot(slot);
            double sigma = sigmaOfSlot.applyAsDouble(slot);
            double step = Math.max(STEP * (sigma > 0 ? sigma : 1), 1e-8 * Math.abs(centre));
            local.change(slot, centre + step);
            double above = value();
            local.change(slot, centre - step);
            double below = value();
            local.change(slot, centre);
            row.add(slot, (above - below) / ((centre + step) - (centre - step)));
        }
    }

    private void addGiven(@Nullable Object given, List<Integer> slots, SparseMatrix.Builder row) {
        if (given instanceof Map<?, ?> byVariable) {
            byVariable.forEach((name, derivative) -> add(local.variable(String.valueOf(name)), derivative, slots, row));
            return;
        }
        if (slots.stream().map(slot -> Probes.variable(state, slot)).distinct().count() > 1) {
            throw new AnalabException(
                    "operator: reads several variables at " + place.get() + ", and jacobian: does not name them.",
                    "Return a map, like [u: s.u / speed, v: s.v / speed].");
        }
        add(Probes.variable(state, slots.get(0)), given, slots, row);
    }

    private void add(int variable, @Nullable Object derivative, List<Integer> slots, SparseMatrix.Builder row) {
        Object given = derivative instanceof double[] array
                ? Arrays.stream(array).boxed().toList()
                : derivative;
        int own = Probes.slot(state, variable, Probes.OWN_LEVEL);
        int levels = state.grid().nz();
        if (given instanceof List<?> byLevel && byLevel.size() == levels) {
            for (int level = 0; level < levels; level++) {
                row.add(Probes.slot(state, variable, level), number("jacobian:", byLevel.get(level)));
            }
        } else if (given instanceof List || (levels > 1 && !slots.contains(own))) {
            throw new AnalabException(
                    "jacobian: does not give one derivative for each level at " + place.get() + ".",
                    "For an operator that reads a column, return a list of " + levels + ".");
        } else {
            row.add(own, number("jacobian:", given));
        }
    }
}
