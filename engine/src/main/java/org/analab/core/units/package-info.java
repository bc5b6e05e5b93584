/** Parses units in the grammar of UDUNITS, for {@code core.Units}. Start at {@link UnitParser}. */
package org.analab.core.units;
