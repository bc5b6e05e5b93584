/**
 * Filters that carry their errors as an ensemble of members. Start at {@link EnsembleFilter} and {@link Etkf}. An
 * <i>anomaly</i> is a member less the members' mean.
 */
package org.analab.scheme.ensemble;
