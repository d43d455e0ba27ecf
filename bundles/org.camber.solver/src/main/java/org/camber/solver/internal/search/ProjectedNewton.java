package org.camber.solver.internal.search;

import java.util.List;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Cholesky;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.OuterFunction;
import org.camber.solver.shared.algebra.SeriesEvaluator;

/** Projected Newton descent to a local minimum on the cube. It keeps its work space, so each thread needs its own. */
public final class ProjectedNewton {
    private static final int MAX_STEPS = 20;
    private static final int MAX_HALVINGS = 8;

    /** A longer step would leave the basin that it started in. */
    private static final double MAX_STEP = 0.4;

    private static final double MIN_SHIFT = 0.01;

    private static final int PROJECTION_SWEEPS = 50;

    private final SeriesEvaluator jet;
    private final int[] axes;
    private final int[] free;
    private final double[] gradient;
    private final double[][] hessian;
    private final double[][] factor;
    private final double[] step;

    public ProjectedNewton(MultiIndexSet terms) {
        jet = new SeriesEvaluator(terms);
        axes = terms.liveAxes();
        int dimension = terms.dimension();
        free = new int[dimension];
        gradient = new double[dimension];
        hessian = new double[dimension][dimension];
        factor = new double[dimension][dimension];
        step = new double[dimension];
    }

    SmoothFunction function(ChebyshevSeries series) {
        return new SmoothFunction.OfSeries(series, jet);
    }

    SmoothFunction function(List<ChebyshevSeries> parts, OuterFunction outer) {
        return new CompositeFunction(parts, outer, jet);
    }

    /** A local minimum of an outer function of several series within half-spaces, to about a hundredth of its value. */
    public LocalMinimum from(List<ChebyshevSeries> parts, OuterFunction outer, HalfSpaces limits, double[] start) {
        return from(function(parts, outer), limits, start, 0);
    }

    /**
     * Descends until a step gains less than the precision, or a hundredth of the value's size. A start that cannot be moved into the
     * half-spaces stays outside.
     */
    LocalMinimum from(SmoothFunction function, HalfSpaces limits, double[] start, double precision) {
        if (limits.isEmpty()) {
            return onCube(function, start, precision);
        }
        double[] point = limits.project(start, new double[limits.slacks().size()], PROJECTION_SWEEPS);
        return limits.contain(point)
                ? new ActiveSetNewton(limits, axes, point.length).from(function, point, precision)
                : new LocalMinimum(point, function.value(point));
    }

    private LocalMinimum onCube(SmoothFunction function, double[] start, double precision) {
        double[] point = start.clone();
        double value = function.value(point);
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            function.derivatives(gradient, hessian);
            int count = findFreeAxes(point);
            if (count == 0 || !findStep(count)) {
                break;
            }
            double[] trial = point.clone();
            double lower = searchLine(function, point, value, count, trial);
            if (!(lower < value)) {
                break;
            }
            double gain = value - lower;
            point = trial;
            value = lower;
            if (gain < Math.max(precision, 0.01 * Math.abs(value))) {
                break;
            }
        }
        return new LocalMinimum(point, value);
    }

    private int findFreeAxes(double[] point) {
        int count = 0;
        for (int j : axes) {
            if (Math.abs(point[j]) < 1 || point[j] * gradient[j] > 0) {
                free[count++] = j;
            }
        }
        return count;
    }

    /**
     * Newton's step, with the Hessian shifted until it is positive definite. An axis with a gentle slope gets a small
     * shift, so that it reaches its side as soon as the steep ones do.
     */
    private boolean findStep(int count) {
        double steepest = 0;
        for (int a = 0; a < count; a++) {
            steepest = Math.max(steepest, Math.abs(gradient[free[a]]));
        }
        for (double shift = 0; steepest > 0 && Double.isFinite(shift); shift = Math.max(4 * shift, steepest)) {
            for (int a = 0; a < count; a++) {
                for (int b = 0; b <= a; b++) {
                    factor[a][b] = hessian[free[a]][free[b]];
                }
                factor[a][a] += shift * (Math.abs(gradient[free[a]]) / steepest + MIN_SHIFT);
                step[a] = -gradient[free[a]];
            }
            if (Cholesky.factor(factor, count)) {
                Cholesky.solve(factor, count, step);
                return true;
            }
        }
        return false;
    }

    private double searchLine(SmoothFunction function, double[] point, double value, int count, double[] trial) {
        double length = 1;
        for (int a = 0; a < count; a++) {
            length = Math.min(length, MAX_STEP / Math.abs(step[a]));
        }
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            for (int a = 0; a < count; a++) {
                trial[free[a]] = Math.max(-1, Math.min(1, point[free[a]] + length * step[a]));
            }
            double lower = function.value(trial);
            if (lower < value) {
                return lower;
            }
            length /= 2;
        }
        return value;
    }
}
