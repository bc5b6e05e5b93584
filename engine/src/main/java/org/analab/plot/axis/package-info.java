/** Axes: what they measure, their ticks and their labels. Start at {@link Measure} and {@link AxisScale}. */
package org.analab.plot.axis;
