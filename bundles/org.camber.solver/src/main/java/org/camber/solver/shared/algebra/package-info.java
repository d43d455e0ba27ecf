/** Polynomials in several variables, and the vector loops that everything else spends its time in. */
package org.camber.solver.shared.algebra;
