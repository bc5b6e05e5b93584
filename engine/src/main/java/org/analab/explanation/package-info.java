/**
 * Says why a result is what it is: diagnostics, each observation's share, and the reason for a flag. Start at {@link
 * Diagnostics}, {@link IncrementExplanation} and {@link FlagExplanation}.
 */
package org.analab.explanation;
