/** The file formats of pictures, one class for each. Start at {@link Png}. */
package org.analab.plot.export;
