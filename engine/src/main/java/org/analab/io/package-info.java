/**
 * Saves and inspects files of any format. The formats are in the sub-packages. Start at {@link Saving} and {@link
 * Inspection}.
 */
package org.analab.io;
