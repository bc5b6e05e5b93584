/** Makes panels of tables: lines, points, bars and histograms. Start at {@link TablePanels}. */
package org.analab.plot.chart;
