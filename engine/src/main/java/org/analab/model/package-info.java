/**
 * Forecast models, each with its tangent and adjoint. It knows grids, and nothing of analyses. Start at {@link
 * ForecastModel} and {@link Integrator}.
 */
package org.analab.model;
