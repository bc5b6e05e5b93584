/**
 * Reads and writes tables, and finds the columns of a station table. Start at {@link Stations}, {@link TableFile} and
 * {@link CsvWriter}.
 */
package org.analab.io.table;
