/**
 * The declared error models, and the background error covariance B as an operator on the state. Start at {@link
 * CovarianceModel} and {@link BackgroundCovariance}.
 */
package org.analab.covariance;
