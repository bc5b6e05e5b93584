package org.analab.grid;

import java.util.List;
import java.util.RandomAccess;
import org.analab.core.Summarized;

/** Fields that belong together, as members or as a run. Unlike a plain list, it takes the arithmetic of fields. */
public interface FieldList extends List<Field>, RandomAccess, Summarized {}
