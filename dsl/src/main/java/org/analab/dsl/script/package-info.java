/** Compiles and runs a script, and explains its failures. Start at {@link Interpreter}. */
package org.analab.dsl.script;
