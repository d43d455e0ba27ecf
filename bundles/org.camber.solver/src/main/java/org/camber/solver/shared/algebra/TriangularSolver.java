package org.camber.solver.shared.algebra;

/** Substitution in an upper triangular matrix that is stored by columns. Both work in place, and return the array. */
public final class TriangularSolver {
    private TriangularSolver() {}

    /** Solves {@code T x = b} for the first unknowns. */
    public static double[] solve(double[][] columns, int size, double[] b) {
        for (int k = size - 1; k >= 0; k--) {
            b[k] /= columns[k][k];
            Vectors.add(b, -b[k], columns[k], k);
        }
        return b;
    }

    /** Solves {@code T' x = b} for the first unknowns. */
    public static double[] solveTransposed(double[][] columns, int size, double[] b) {
        for (int k = 0; k < size; k++) {
            double[] column = columns[k];
            double sum = b[k];
            for (int i = 0; i < k; i++) {
                sum -= column[i] * b[i];
            }
            b[k] = sum / column[k];
        }
        return b;
    }
}
