/**
 * What the other observations say of each one, exactly or tile by tile. Start at {@link HeldOut}, {@link LeaveOneOut}
 * and {@link Influences}.
 */
package org.analab.local.heldout;
