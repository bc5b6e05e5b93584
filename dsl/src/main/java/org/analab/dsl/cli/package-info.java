/** The command line. Start at {@link Main}. */
package org.analab.dsl.cli;
