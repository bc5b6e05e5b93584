/** The preconditioners of psas: neighbours, boxes and tiles. Start at {@link Preconditioner}. */
package org.analab.analysis.preconditioner;
