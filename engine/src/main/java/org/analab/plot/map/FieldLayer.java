package org.analab.plot.map;

import org.analab.plot.view.PlacedField;

/** The field whose colours fill a map or a section, and what else is shown of it. */
public record FieldLayer(PlacedField placed, boolean isolines, boolean highsAndLows) {}
