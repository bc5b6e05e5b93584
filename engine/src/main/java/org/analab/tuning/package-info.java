/**
 * Chooses the statistics from the data, by maximum likelihood or by a sweep. Start at {@link Tuning} and {@link
 * SweepPlan}.
 */
package org.analab.tuning;
