/**
 * How processes share the files of {@code reanalyze}: by {@code --part}, or on a Spark cluster. Start at {@link
 * org.analab.dsl.batch.SparkCluster}.
 */
package org.analab.dsl.batch;
