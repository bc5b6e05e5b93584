/** Panels with their series and legends, and their layout in a figure. Start at {@link Panel} and {@link Layout}. */
package org.analab.plot.panel;
