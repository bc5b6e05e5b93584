/**
 * Tells what kind a file is, and writes a file whole or not at all. Start at {@link FileKind} and {@link WholeFile}.
 */
package org.analab.io.file;
