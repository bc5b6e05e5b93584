/** Schemes that carry their own errors from one time to the next. Start at {@link SequentialMethod}. */
package org.analab.scheme.sequential;
