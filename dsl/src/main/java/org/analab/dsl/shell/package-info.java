/** The interactive shell: editing, completion and interrupts. Start at {@link Shell}. */
package org.analab.dsl.shell;
