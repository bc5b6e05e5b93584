/** The state of one user's work: the experiment, the folders and the console. Start at {@link Session}. */
package org.analab.dsl.session;
