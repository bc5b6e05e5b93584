/** Map projections, and where a position falls in a panel. Start at {@link View}. */
package org.analab.plot.view;
