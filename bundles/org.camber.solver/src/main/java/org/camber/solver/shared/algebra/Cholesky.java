package org.camber.solver.shared.algebra;

/**
 * Cholesky's factorisation, in place. It runs millions of times in a proof and hundreds of times in a tuning, on small
 * matrices, where copying into a library's storage would cost as much as the arithmetic.
 */
public final class Cholesky {
    private Cholesky() {}

    /** Replaces the lower triangle of the first rows by its factor. False if they are not positive definite. */
    public static boolean factor(double[][] matrix, int size) {
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            for (int j = 0; j <= i; j++) {
                double[] earlier = matrix[j];
                double sum = row[j];
                for (int k = 0; k < j; k++) {
                    sum -= row[k] * earlier[k];
                }
                if (j < i) {
                    row[j] = sum / earlier[j];
                } else if (sum > 0) {
                    row[j] = Math.sqrt(sum);
                } else {
                    return false;
                }
            }
        }
        return true;
    }

    /** Solves the factored system in place. */
    public static void solve(double[][] factor, int size, double[] x) {
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= factor[i][k] * x[k];
            }
            x[i] /= factor[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            for (int k = 0; k < i; k++) {
                x[k] -= factor[i][k] * x[i];
            }
        }
    }

    /** The inverse of a factor. Row i has i + 1 entries. */
    public static double[][] inverseOfFactor(double[][] factor, int size) {
        double[][] inverse = new double[size][];
        for (int i = 0; i < size; i++) {
            inverse[i] = new double[i + 1];
            inverse[i][i] = 1;
            for (int k = 0; k < i; k++) {
                Vectors.add(inverse[i], -factor[i][k], inverse[k], k + 1);
            }
            Vectors.scale(inverse[i], 1 / factor[i][i]);
        }
        return inverse;
    }
}
