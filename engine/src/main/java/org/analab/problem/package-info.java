/**
 * The analysis problem as operators, with its solver and its gain. It knows no experiment. Start at {@link Problem} and
 * {@link FullProblem}.
 */
package org.analab.problem;
