/** Shows a figure in a window or in the terminal. Start at {@link Screen}. */
package org.analab.dsl.picture;
