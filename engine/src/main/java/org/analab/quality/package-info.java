/** The checks of quality control. Start at {@link Checks}. */
package org.analab.quality;
