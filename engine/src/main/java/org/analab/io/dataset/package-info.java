/** What a grid file holds, in terms that are the same for every format. Start at {@link Contents}. */
package org.analab.io.dataset;
