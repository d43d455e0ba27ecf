/** The options that polynomial methods have in common: degree, grid and tolerance. */
package org.camber.solver.shared.options;
