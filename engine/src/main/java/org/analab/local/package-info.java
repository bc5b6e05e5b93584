/**
 * What approximates S when there are too many observations to factorize it. Start at {@link Vicinity} and {@link
 * LocalVariances}.
 */
package org.analab.local;
