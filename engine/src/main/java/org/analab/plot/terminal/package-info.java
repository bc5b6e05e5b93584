/** Draws a figure in characters. Start at {@link TerminalPicture}. */
package org.analab.plot.terminal;
