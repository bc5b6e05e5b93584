/** Figures: chooses the panels for whatever is plotted, and lays them out. The sub-packages draw them. Start at {@link Figure}. */
package org.analab.plot;
