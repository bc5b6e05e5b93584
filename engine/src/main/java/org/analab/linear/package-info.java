/**
 * Linear algebra that knows no weather: operators, factorizations and minimizers. Start at {@link LinearOperator},
 * {@link Cholesky} and {@link Minimizer}.
 */
package org.analab.linear;
