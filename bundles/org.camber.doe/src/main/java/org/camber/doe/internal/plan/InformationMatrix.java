package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** The information matrix {@code X'X} of a design, factorised. */
public final class InformationMatrix {
    private static final double NEGLIGIBLE = 1e-7;

    private final CholeskyDecomposition cholesky;

    private InformationMatrix(CholeskyDecomposition cholesky) {
        this.cholesky = cholesky;
    }

    /** {@code X'X} for rows of so many terms. */
    public static RealMatrix of(List<double[]> rows, int size) {
        double[][] sums = new double[size][size];
        for (double[] row : rows) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; row[i] != 0 && j <= i; j++) {
                    sums[i][j] += row[i] * row[j];
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                sums[j][i] = sums[i][j];
            }
        }
        return new Array2DRowRealMatrix(sums, false);
    }

    /** Factorises the matrix with a ridge on its diagonal, which grows until rounding leaves the sum definite. */
    public static InformationMatrix factor(RealMatrix matrix, double ridge) {
        RealMatrix sum = matrix.copy();
        for (int i = 0; i < sum.getRowDimension(); i++) {
            sum.addToEntry(i, i, ridge);
        }
        try {
            return new InformationMatrix(new CholeskyDecomposition(sum, NEGLIGIBLE, 0));
        } catch (NonPositiveDefiniteMatrixException e) {
            return factor(matrix, Math.max(1e-12, 100 * ridge));
        }
    }

    public RealMatrix inverse() {
        return cholesky.getSolver().getInverse();
    }

    public RealMatrix lower() {
        return cholesky.getL();
    }

    public double logDeterminant() {
        RealMatrix lower = lower();
        return 2
                * IntStream.range(0, lower.getRowDimension())
                        .mapToDouble(i -> Math.log(lower.getEntry(i, i)))
                        .sum();
    }

    /** The number of independent rows, by Gram and Schmidt's process, done twice against rounding. */
    public static int rank(List<double[]> rows) {
        List<double[]> basis = new ArrayList<>();
        for (double[] row : rows) {
            if (basis.size() == row.length) {
                break;
            }
            double[] rest = row.clone();
            for (int k = 0; k < 2 * basis.size(); k++) {
                double[] unit = basis.get(k % basis.size());
                double share = dot(rest, unit);
                for (int j = 0; j < rest.length; j++) {
                    rest[j] -= share * unit[j];
                }
            }
            double norm = Math.sqrt(dot(rest, rest));
            // Settings are rounded to six digits, which must not pass for information.
            if (norm > 1e-4) {
                basis.add(Arrays.stream(rest).map(value -> value / norm).toArray());
            }
        }
        return basis.size();
    }

    /** The columns of X that are combinations of earlier ones, by elimination in {@code X'X}. */
    static BitSet dependentColumns(RealMatrix information) {
        double[][] left = information.getData();
        BitSet dependent = new BitSet();
        for (int k = 0; k < left.length; k++) {
            dependent.set(k, left[k][k] <= 1e-11 * information.getEntry(k, k));
            for (int i = k + 1; i < left.length && !dependent.get(k); i++) {
                double share = left[k][i] / left[k][k];
                for (int j = i; j < left.length; j++) {
                    left[i][j] -= share * left[k][j];
                }
            }
        }
        return dependent;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
