/** The shape-constrained methods, which fit polynomials that provably obey their rules. */
package org.camber.solver;
