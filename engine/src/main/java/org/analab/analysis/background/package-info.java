/**
 * The kinds of background: numbers, fields, functions, and fits to the observations. Start at {@link BackgroundSource}.
 */
package org.analab.analysis.background;
