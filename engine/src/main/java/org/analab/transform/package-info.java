/**
 * Variables that are not Gaussian, such as rain: their transforms, their bounds, and the distribution of a result. Start at
 * {@link Transform} and {@link Distribution}.
 */
package org.analab.transform;
