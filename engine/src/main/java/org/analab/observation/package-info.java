/**
 * Sets of observations, their operator H, their errors R, and the covariance S of the innovations. Start at {@link
 * ObservationSet}, {@link Observations} and {@link InnovationCovariance}.
 */
package org.analab.observation;
