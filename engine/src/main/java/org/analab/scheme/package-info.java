/**
 * The contract of the schemes: a method takes a problem and gives a solution. The schemes are in the sub-packages.
 * Start at {@link AnalysisMethod} and {@link Solution}.
 */
package org.analab.scheme;
