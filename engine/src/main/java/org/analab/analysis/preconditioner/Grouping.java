package org.analab.analysis.preconditioner;

import java.util.List;
import java.util.function.IntFunction;

/**
 * One way to part the observations.
 *
 * @param clusters each observation's cluster
 * @param outline a cluster's corners on the {@link Sheet}, each an x and a y
 */
record Grouping(String name, int[] clusters, IntFunction<List<double[]>> outline) {}
