/** The usual picture of each kind of result. To plot a new kind, write a function that restates it as fields or tables, and add a line to {@link ResultPlots}. */
package org.analab.plot.result;
