/** The search for a short formula: its form, its terms, its fit under the rules, and round coefficients. */
package org.camber.solver.internal.formula;
