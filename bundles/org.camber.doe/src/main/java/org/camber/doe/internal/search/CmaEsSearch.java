package org.camber.doe.internal.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.camber.core.Progress;

/**
 * A local search for a maximum in the unit cube, by CMA-ES. That needs only the order of values, so it copes with kinks,
 * steps and narrow ridges. Its space is folded onto the cube, with flat margins by which faces are hit exactly.
 */
public final class CmaEsSearch {
    private static final double MARGIN = 0.03;

    private final ToDoubleFunction<double[]> objective;
    private final Progress progress;
    private double[] best;
    private double highest;

    public CmaEsSearch(ToDoubleFunction<double[]> objective, double[] start, Progress progress) {
        this.objective = objective;
        this.progress = progress;
        best = start.clone();
        highest = objective.applyAsDouble(best);
    }

    public double[] best() {
        return best.clone();
    }

    double highest() {
        return highest;
    }

    /** Evaluates the objective at one point, and keeps the point if it is the best so far. */
    double visit(double[] point) {
        progress.checkCancelled();
        double value = objective.applyAsDouble(point);
        if (value > highest) {
            highest = value;
            best = point.clone();
        }
        return value;
    }

    /** Goes on from a point that stands for the same settings as the best one. */
    void moveTo(double[] equivalent) {
        best = equivalent.clone();
    }

    /** Moves some coordinates of the best point so far, with first steps of the given size. */
    public void ascend(int[] free, double size, int generations) {
        if (free.length == 0) {
            return;
        }
        double[] start = best();
        // The library's strategy parameters assume two dimensions at least.
        int dimensions = Math.max(2, free.length);
        double[] guess = new double[dimensions];
        double[] sizes = new double[dimensions];
        Arrays.setAll(guess, k -> k < free.length ? start[free[k]] : 0);
        Arrays.fill(sizes, size);
        ObjectiveFunction folded = new ObjectiveFunction(x -> {
            double[] point = start.clone();
            for (int k = 0; k < free.length; k++) {
                point[free[k]] = fold(x[k]);
            }
            return visit(point);
        });
        try {
            new CMAESOptimizer(generations, 0, true, 0, 0, new MersenneTwister(Arrays.hashCode(start)), false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            folded,
                            GoalType.MAXIMIZE,
                            new InitialGuess(guess),
                            SimpleBounds.unbounded(dimensions),
                            new CMAESOptimizer.Sigma(sizes),
                            new CMAESOptimizer.PopulationSize(8 + 2 * dimensions));
        } catch (MathIllegalStateException degenerate) {
            // A covariance that has collapsed ends the ascent, and the best point stands.
        }
    }

    private static double fold(double x) {
        double folded = Math.abs(Math.IEEEremainder(x + MARGIN, 2 * (1 + 2 * MARGIN))) - MARGIN;
        return folded > 0 ? Math.min(1, folded) : 0;
    }
}
