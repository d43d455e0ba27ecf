/** The polynomial surface: its basis and scales, its derivatives as linear maps of the coefficients, its verdicts, equation and file form. */
package org.camber.solver.shared.surface;
