package org.camber.effects.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A QR decomposition that grows column by column, by Gram-Schmidt with a second pass. It takes the columns in the
 * caller's order, so that of several aliased terms the simplest leads. A library's pivoting would choose by size.
 */
public final class GramSchmidt {
    private final List<double[]> directions = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();

    public int rank() {
        return directions.size();
    }

    /** Takes a column, which it overwrites, unless the earlier ones leave no more of its length than the tolerance. */
    public boolean add(double[] column, double tolerance) {
        double[] parts = Arrays.copyOf(project(column), rank() + 1);
        double rest = Math.sqrt(dot(column, column));
        if (rest <= tolerance) {
            return false;
        }
        parts[rank()] = rest;
        Arrays.setAll(column, i -> column[i] / rest);
        directions.add(column);
        triangle.add(parts);
        return true;
    }

    /** Returns Q'v, and leaves in v what the columns do not explain. */
    public double[] project(double[] vector) {
        double[] parts = new double[rank()];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < parts.length; k++) {
                double[] direction = directions.get(k);
                double part = dot(direction, vector);
                for (int i = 0; i < vector.length; i++) {
                    vector[i] -= part * direction[i];
                }
                parts[k] += part;
            }
        }
        return parts;
    }

    /** Solves R b = c, in as many of the first columns as c has entries. */
    public double[] solve(double[] parts) {
        double[] weights = parts.clone();
        for (int k = weights.length - 1; k >= 0; k--) {
            double[] column = triangle.get(k);
            weights[k] /= column[k];
            for (int i = 0; i < k; i++) {
                weights[i] -= weights[k] * column[i];
            }
        }
        return weights;
    }

    /** Solves R'u = l, in as many of the first columns as l has entries. Then l'b is u'Q'y. */
    double[] solveTransposed(double[] weights) {
        double[] parts = weights.clone();
        for (int k = 0; k < parts.length; k++) {
            double[] column = triangle.get(k);
            for (int i = 0; i < k; i++) {
                parts[k] -= column[i] * parts[i];
            }
            parts[k] /= column[k];
        }
        return parts;
    }

    /** A column of Q, which must not be changed. */
    public double[] direction(int column) {
        return directions.get(column);
    }

    /** The logarithm of the determinant of X'X. */
    public double logDeterminant() {
        return 2
                * IntStream.range(0, rank())
                        .mapToDouble(k -> Math.log(triangle.get(k)[k]))
                        .sum();
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
