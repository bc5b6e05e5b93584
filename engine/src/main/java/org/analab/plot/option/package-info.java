/** What a user asks of a plot: its options, and the values that count as tables. Start at {@link PlotOption} and {@link Options}. */
package org.analab.plot.option;
