/**
 * The way from declarations to a result: screening, quality control, the scheme, and the fields. Start at {@link
 * Experiment} and {@link Analysis}.
 */
package org.analab.analysis;
