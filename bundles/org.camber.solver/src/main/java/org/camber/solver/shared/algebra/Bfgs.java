package org.camber.solver.shared.algebra;

/** Minimises a smooth function of a few variables by the BFGS method. Commons Math has no quasi-Newton method. */
public final class Bfgs {
    private static final int MAX_STEPS = 100;
    private static final int MAX_CUTS = 20;
    private static final double MAX_STEP = 1;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private Bfgs() {}

    /** A function that also writes its gradient. It may be infinite where it cannot be computed. */
    public interface Smooth {
        double at(double[] x, double[] gradient);
    }

    /** Moves x towards a local minimum until a further step promises less than the precision, and returns the value. */
    public static double minimise(Smooth function, double[] x, double precision) {
        int n = x.length;
        double[] gradient = new double[n];
        double value = function.at(x, gradient);
        double[][] inverse = new double[n][n];
        for (int i = 0; i < n; i++) {
            inverse[i][i] = 0.5;
        }
        for (int steps = 0; steps < MAX_STEPS && Double.isFinite(value); steps++) {
            double[] step = times(inverse, gradient);
            double promised = Vectors.dot(step, gradient);
            if (promised < precision) {
                break;
            }
            double length = Math.min(1, MAX_STEP / Vectors.norm(step));
            double[] next = new double[n];
            double[] nextGradient = new double[n];
            double lower = Double.POSITIVE_INFINITY;
            for (int cuts = 0; cuts < MAX_CUTS; cuts++, length *= 0.4) {
                System.arraycopy(x, 0, next, 0, n);
                Vectors.add(next, -length, step);
                lower = function.at(next, nextGradient);
                if (lower <= value - SUFFICIENT_DECREASE * length * promised) {
                    break;
                }
            }
            if (!(lower < value)) {
                break;
            }
            Vectors.scale(step, -length);
            Vectors.scale(gradient, -1);
            Vectors.add(gradient, 1, nextGradient);
            update(inverse, step, gradient);
            System.arraycopy(next, 0, x, 0, n);
            gradient = nextGradient;
            value = lower;
        }
        return value;
    }

    /** {@code H += (1 + y'Hy / s'y) ss' / s'y - (Hy s' + s y'H) / s'y}, unless the function curved downwards. */
    private static void update(double[][] inverse, double[] step, double[] change) {
        double curvature = Vectors.dot(step, change);
        if (curvature <= 1e-10 * Vectors.dot(step, step)) {
            return;
        }
        double[] image = times(inverse, change);
        double factor = 1 + Vectors.dot(change, image) / curvature;
        for (int i = 0; i < step.length; i++) {
            Vectors.add(inverse[i], (factor * step[i] - image[i]) / curvature, step);
            Vectors.add(inverse[i], -step[i] / curvature, image);
        }
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        Vectors.dots(vector, matrix, 0, vector.length, product);
        return product;
    }
}
