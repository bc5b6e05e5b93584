/** Shows a picture in a window, a notebook or the terminal, and runs {@code explore}. Start at {@link Screen}. */
package org.analab.dsl.picture;
