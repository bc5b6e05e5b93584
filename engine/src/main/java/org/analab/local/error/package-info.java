/** The analysis error, exact or tile by tile. Start at {@link AnalysisErrors}. */
package org.analab.local.error;
