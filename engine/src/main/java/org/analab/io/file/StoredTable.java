package org.analab.io.file;

import org.analab.core.Table;

/**
 * The rows that a reader found in a file.
 *
 * @param form how the file is laid out, in words
 */
public record StoredTable(Table table, String form) {}
