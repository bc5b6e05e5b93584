package org.analab.observation;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A user's observation operator: what an instrument would read, given the state above it.
 *
 * @param function gives a number
 * @param jacobian gives the derivative: a number, a list with one for each level, or a map from variables to either;
 *     null to find it by differences
 */
public record PointOperator(
        Function<LocalState, @Nullable Object> function,
        @Nullable Function<LocalState, @Nullable Object> jacobian) {}
