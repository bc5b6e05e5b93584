/** Analyses through time, and twin experiments with a known truth. Start at {@link Cycle} and {@link Twin}. */
package org.analab.cycling;
