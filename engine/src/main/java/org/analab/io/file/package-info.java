/**
 * Tells what kind a file is, unpacks it, and writes a file whole or not at all. Start at {@link FileKind}, {@link
 * PlainFile} and {@link WholeFile}.
 */
package org.analab.io.file;
