/**
 * Tests of an experiment: cross-validation, comparison of schemes, and the adjoint and gradient tests. Start at {@link
 * ValidationPlan}, {@link Comparison} and {@link AdjointAndGradientTests}.
 */
package org.analab.validation;
