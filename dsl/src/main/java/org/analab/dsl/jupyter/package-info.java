/** The kernel for Jupyter notebooks, which runs cells as the shell runs lines. Start at {@link Kernel}. */
package org.analab.dsl.jupyter;
