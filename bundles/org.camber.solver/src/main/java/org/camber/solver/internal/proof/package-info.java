/** Proves lower bounds of polynomials on the cube, rounding included. It knows nothing of models or of how they were fitted. */
package org.camber.solver.internal.proof;
