/**
 * What a result says about itself: its summary, its warnings and its table of observations. Start at {@link Summary}
 * and {@link ObservationTable}.
 */
package org.analab.analysis.summary;
