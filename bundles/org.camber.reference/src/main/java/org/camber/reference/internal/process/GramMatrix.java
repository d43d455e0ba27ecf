package org.camber.reference.internal.process;

import java.util.Optional;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The covariance matrix K of some runs, noise included, as its Cholesky factor L. It is built a row at a time, so that
 * it can be cancelled, which a library's factorisation cannot.
 */
final class GramMatrix {
    /** Row i of L without its diagonal entry: i numbers. */
    private final double[][] rows;

    private final double[] diagonal;

    private GramMatrix(int size) {
        rows = new double[size][];
        diagonal = new double[size];
    }

    /** Empty if rounding leaves the matrix not positive definite. */
    static Optional<GramMatrix> of(PriorCovariance covariance, double[][] points, Progress progress) {
        GramMatrix gram = new GramMatrix(points.length);
        for (int i = 0; i < points.length; i++) {
            progress.checkCancelled();
            double[] row = gram.whiten(covariance.between(points[i], points, i));
            double rest = covariance.signal() + covariance.noise() - Vectors.dot(row, row);
            // In exact arithmetic, no run's variance given the others is below the noise.
            if (!(rest > covariance.noise() / 2)) {
                return Optional.empty();
            }
            gram.rows[i] = row;
            gram.diagonal[i] = Math.sqrt(rest);
        }
        return Optional.of(gram);
    }

    /** Applies the inverse of L, or of its leading part, in place. */
    double[] whiten(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - Vectors.dot(rows[i], x)) / diagonal[i];
        }
        return x;
    }

    /** The solution of {@code K x = b}. */
    double[] solve(double[] b) {
        double[] x = whiten(b.clone());
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= diagonal[i];
            Vectors.add(x, -x[i], rows[i], i);
        }
        return x;
    }

    double logDeterminant() {
        double sum = 0;
        for (double entry : diagonal) {
            sum += 2 * Math.log(entry);
        }
        return sum;
    }

    /** The lower triangle of the inverse of K, as {@code W'W} with W the inverse of L. */
    double[][] inverse(Progress progress) {
        int size = rows.length;
        double[][] lower = new double[size][];
        for (int i = 0; i < size; i++) {
            progress.checkCancelled();
            lower[i] = new double[i + 1];
            lower[i][i] = 1;
            for (int k = 0; k < i; k++) {
                Vectors.add(lower[i], -rows[i][k], lower[k], k + 1);
            }
            Vectors.scale(lower[i], 1 / diagonal[i]);
        }
        // Row i of the product needs only rows of W from i on, so it can take that row's place.
        for (int i = 0; i < size; i++) {
            progress.checkCancelled();
            Vectors.scale(lower[i], lower[i][i]);
            for (int k = i + 1; k < size; k++) {
                Vectors.add(lower[i], lower[k][i], lower[k]);
            }
        }
        return lower;
    }
}
