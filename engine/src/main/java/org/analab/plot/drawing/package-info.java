/** What all pictures draw with: fonts, pens, marks and lines. Start at {@link Theme}. */
package org.analab.plot.drawing;
