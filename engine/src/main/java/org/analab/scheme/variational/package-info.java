/** 3D-Var in its forms: standard, control variable transform, PSAS, VAN and VAF. Start at {@link IterativeScheme}. */
package org.analab.scheme.variational;
