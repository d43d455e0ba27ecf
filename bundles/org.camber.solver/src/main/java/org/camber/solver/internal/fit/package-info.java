/**
 * Fits a polynomial under rules that hold at every point of a box. A model's {@link org.camber.solver.internal.fit.TermPrior},
 * {@link org.camber.solver.internal.fit.Link} and {@link org.camber.solver.internal.fit.NoiseModel} make a least-squares
 * objective and linear constraints, and the exchange loop sees only those. Where the likelihood is no sum of squares, that is repeated.
 */
package org.camber.solver.internal.fit;
