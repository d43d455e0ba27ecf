package org.camber.solver.internal.search;

import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.SeriesEvaluator;

/** A function on the cube, as a search for its minima needs it. */
interface SmoothFunction {
    double value(double[] point);

    /** The gradient and the lower triangle of the Hessian, at the point that {@link #value} was last called with. */
    void derivatives(double[] gradient, double[][] hessian);

    /** Its values on a grid, in an array that belongs to the grid. */
    double[] on(ChebyshevGrid grid);

    /** A single series. */
    record OfSeries(ChebyshevSeries series, SeriesEvaluator evaluator) implements SmoothFunction {
        @Override
        public double value(double[] point) {
            return evaluator.value(series, point);
        }

        @Override
        public void derivatives(double[] gradient, double[][] hessian) {
            evaluator.derivatives(series, gradient, hessian);
        }

        @Override
        public double[] on(ChebyshevGrid grid) {
            return grid.values(series, 0);
        }
    }
}
