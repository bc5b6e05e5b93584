/** Chooses the fastest method for a correlation and its points. Start at {@link OperatorChoice}. */
package org.analab.correlation.choice;
