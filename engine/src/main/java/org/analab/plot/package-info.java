/** Maps and charts. Start at {@link Figure}. */
package org.analab.plot;
