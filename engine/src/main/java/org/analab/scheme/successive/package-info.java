/** Successive correction, which needs no B: the schemes of Cressman and Barnes. Start at {@link SuccessiveCorrection}. */
package org.analab.scheme.successive;
