/** Makes panels of fields: maps, lines, sections and profiles. Start at {@link ScenePanels}. */
package org.analab.plot.field;
