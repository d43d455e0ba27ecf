package org.camber.solver.internal.proof;

import java.util.Arrays;
import org.camber.solver.shared.algebra.Cholesky;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Bounds {@code q(v) = b'v + v'Hv / 2} from below on the cube, convex or not.
 *
 * <p>From any point p with gradient g, {@code q(p + s) = q(p) + g's + s'Hs / 2}. If {@code H + D} is positive
 * semidefinite for a diagonal {@code D}, then {@code q(p + s) >= q(p) + Σ (g_j s_j - D_j s_j² / 2)}, and each summand is
 * least at an end of its interval. So each axis gets the largest {@code D_j} whose summand stays within its share of the
 * room, and one Cholesky factorisation decides.
 */
final class QuadraticBound {
    private static final int MAX_SWEEPS = 4;
    private static final double SETTLED = 0.02;

    /** An axis without any effect must not make the factorisation fail. */
    private static final double TINY = 1e-300;

    final double[] linear;
    final double[][] hessian;
    final double[] point;
    private final double[] gradient;
    private final double[][] factor;

    QuadraticBound(int size) {
        linear = new double[size];
        hessian = new double[size][size];
        point = new double[size];
        gradient = new double[size];
        factor = new double[size][size];
    }

    /** Moves to a low point by exact descent along one axis after another, and returns the value there. */
    double descend() {
        Arrays.fill(point, 0);
        System.arraycopy(linear, 0, gradient, 0, point.length);
        return settle();
    }

    /** The same, from the present point. */
    double descendFurther() {
        Arrays.setAll(gradient, a -> linear[a] + Vectors.dot(hessian[a], point));
        return settle();
    }

    private double settle() {
        int size = point.length;
        int sweeps = 0;
        while (sweeps < MAX_SWEEPS && sweep() > SETTLED) {
            sweeps++;
        }
        // Afresh, so that the bound does not inherit the sweeps' rounding.
        double value = 0;
        for (int a = 0; a < size; a++) {
            double slope = linear[a];
            for (int b = 0; b < size; b++) {
                slope += hessian[a][b] * point[b];
            }
            gradient[a] = slope;
            value += (linear[a] + slope) * point[a] / 2;
        }
        return value;
    }

    private double sweep() {
        double moved = 0;
        for (int a = 0; a < point.length; a++) {
            double[] row = hessian[a];
            double slopeAtZero = gradient[a] - row[a] * point[a];
            double target = slopeAtZero > 0 ? -1 : 1;
            if (Math.abs(slopeAtZero) < row[a]) {
                target = -slopeAtZero / row[a];
            }
            double step = target - point[a];
            if (step != 0 && (slopeAtZero != 0 || row[a] != 0)) {
                point[a] = target;
                moved += Math.abs(step);
                Vectors.add(gradient, step, row);
            }
        }
        return moved;
    }

    /** Whether the function is nowhere lower than at the point found, less the room. */
    boolean fallsAtMost(double room) {
        if (!(room > 0)) {
            return false;
        }
        int size = point.length;
        int live = 0;
        for (int a = 0; a < size; a++) {
            live += gradient[a] != 0 || hessian[a][a] != 0 || Vectors.size(hessian[a]) > 0 ? 1 : 0;
        }
        double share = 0.999 * room / Math.max(1, live);
        for (int a = 0; a < size; a++) {
            double shift = Math.min(
                    largestShift(gradient[a], 1 - point[a], share), largestShift(gradient[a], -1 - point[a], share));
            if (shift < 0) {
                // The summand is convex then, and least where its own slope vanishes.
                shift = Math.min(shift, -gradient[a] * gradient[a] / (2 * share));
            }
            System.arraycopy(hessian[a], 0, factor[a], 0, a);
            // A factorisation that runs through in floating point shows definiteness up to this fraction of the
            // diagonal (Higham, Accuracy and Stability of Numerical Algorithms, theorem 10.5).
            double diagonal = hessian[a][a] + shift;
            double rounding = 4 * (size + 2) * (size + 2) * Vectors.ROUNDOFF;
            factor[a][a] = diagonal - rounding * (Math.abs(hessian[a][a]) + Math.abs(shift)) + TINY;
        }
        return Cholesky.factor(factor, size);
    }

    /** The largest D with {@code g s - D s² / 2 >= -share}. */
    private static double largestShift(double slope, double step, double share) {
        return step == 0 ? Double.MAX_VALUE : 2 * (slope * step + share) / (step * step);
    }
}
