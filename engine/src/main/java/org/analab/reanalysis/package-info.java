/**
 * Analyzes many times, each on its own, into files that a later run can continue. Start at {@link
 * org.analab.reanalysis.ReanalysisRun}.
 */
package org.analab.reanalysis;
