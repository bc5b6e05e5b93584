/** Reads times as scripts and files spell them. Start at {@link Times}. */
package org.analab.io.time;
