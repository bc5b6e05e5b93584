/**
 * What every package needs: errors, progress, threads, quantities, units, tables and text. Start at {@link Table},
 * {@link AnalabException} and {@link Monitor}.
 */
package org.analab.core;
