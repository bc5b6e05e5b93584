/**
 * Correlation functions, and the contract of the fast methods that apply them. Each method has a sub-package. Start at
 * {@link Correlation} and {@link CorrelationOperator}.
 */
package org.analab.correlation;
