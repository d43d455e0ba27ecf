package org.camber.solver.internal.proof;

import java.util.Arrays;
import org.camber.solver.shared.algebra.AffineForm;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Takes half-spaces into a {@link QuadraticBound}. For a slack s that lies between 0 and S inside, and any λ that is not negative,
 * {@code λ s (1 - s / S)} is not negative either. So a quadratic less such terms, bounded on the whole cube, bounds the quadratic
 * inside. With the Lagrange multipliers of the least point inside, the bound loses nothing there, and the squares make up for a
 * quadratic that bends down across an edge.
 *
 * <p>The multipliers come from a few steps of projected gradient descent. Poor ones weaken the bound, but cannot make it wrong.
 */
final class LagrangianRelaxation {
    private static final int STEPS = 6;
    private static final int SWEEPS = 4;

    /** A step would cross the cube at most so many times. */
    private static final double MAX_STEP = 100;

    /** S is at least this share of the slack's reach, so that the squares stay of the size of the rest. */
    private static final double MIN_ROOM = 0.1;

    private static final double SAFETY = 1 + 1e-9;

    private final QuadraticBound quadratic;
    private final int[] axes;
    private double[] point;
    private double magnitude;

    /** Takes the axis of the cube for each of the quadratic's variables. No slack may change along any other. */
    LagrangianRelaxation(QuadraticBound quadratic, int[] axes) {
        this.quadratic = quadratic;
        this.axes = axes;
    }

    /**
     * Subtracts the terms from the quadratic, and moves its point to the low one inside.
     *
     * @return what they add to its constant
     */
    double subtract(HalfSpaces limits, int dimension) {
        double[] multipliers = multipliers(limits, dimension);
        double constant = 0;
        magnitude = 0;
        for (int k = 0; k < multipliers.length; k++) {
            AffineForm slack = limits.slacks().get(k);
            if (!(multipliers[k] > 0 && slack.reach() > 0)) {
                continue;
            }
            double square = multipliers[k]
                    / (SAFETY * Math.max(slack.constant() + SAFETY * slack.reach(), MIN_ROOM * slack.reach()));
            constant += (square * slack.constant() - multipliers[k]) * slack.constant();
            for (int a = 0; a < axes.length; a++) {
                double slope = slack.slope(axes[a]);
                quadratic.linear[a] += (2 * square * slack.constant() - multipliers[k]) * slope;
                for (int b = 0; b < axes.length; b++) {
                    quadratic.hessian[a][b] += 2 * square * (slope * slack.slope(axes[b]));
                }
            }
            magnitude += (multipliers[k] + square * slack.size()) * slack.size();
        }
        Arrays.setAll(quadratic.point, a -> point[axes[a]]);
        return constant;
    }

    private double[] multipliers(HalfSpaces limits, int dimension) {
        double curvature = Vectors.size(quadratic.linear) / MAX_STEP + Double.MIN_NORMAL;
        point = new double[dimension];
        for (int a = 0; a < axes.length; a++) {
            curvature = Math.max(curvature, Vectors.size(quadratic.hessian[a]));
            point[axes[a]] = quadratic.point[a];
        }
        double[] multipliers = new double[limits.slacks().size()];
        for (int step = 0; step < STEPS; step++) {
            double[] target = point.clone();
            for (int a = 0; a < axes.length; a++) {
                double slope = quadratic.linear[a];
                for (int b = 0; b < axes.length; b++) {
                    slope += quadratic.hessian[a][b] * point[axes[b]];
                }
                target[axes[a]] -= slope / curvature;
            }
            point = limits.project(target, multipliers, SWEEPS);
        }
        Vectors.scale(multipliers, curvature);
        return multipliers;
    }

    /** A low point of the quadratic inside the half-spaces, or nearly so. */
    double[] point() {
        return point;
    }

    /** A bound on the sizes of all that was subtracted, for the rounding. */
    double magnitude() {
        return magnitude;
    }
}
