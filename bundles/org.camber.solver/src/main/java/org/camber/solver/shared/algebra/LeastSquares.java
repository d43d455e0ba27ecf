package org.camber.solver.shared.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * A penalised sum of squares, {@code |A x - y|² + Σ (penalty_i x_i)²}, reduced by QR to {@code |R x - c|² + rest}. Its
 * size does not depend on the number of rows.
 */
public final class LeastSquares {
    private static final int BLOCK_ROWS = 2048;

    /** The columns of the triangular factor of [A y]; column k has k + 1 entries. */
    private final double[][] columns;

    private final Penalty penalties;
    private double[][] inverse;

    private LeastSquares(double[][] columns, Penalty penalties) {
        this.columns = columns;
        this.penalties = penalties;
    }

    /** Writes one row of A into the array, and returns its entry of y. */
    public interface Rows {
        double fill(int row, double[] entries);
    }

    /** The penalty's part of the quadratic form. */
    private interface Penalty {
        double at(double[] x);

        /** As a function of some unknowns of so many, with the others at zero. */
        default Penalty on(int[] unknowns, int size) {
            return x -> {
                double[] all = new double[size];
                for (int k = 0; k < x.length; k++) {
                    all[unknowns[k]] = x[k];
                }
                return at(all);
            };
        }
    }

    /** The penalty alone. */
    public static LeastSquares of(double[] penalties) {
        return of(penalties, new double[penalties.length]);
    }

    /** A penalty on the unknowns' distances from given centres. */
    public static LeastSquares of(double[] penalties, double[] centres) {
        int size = penalties.length;
        double[][] columns = new double[size + 1][];
        columns[size] = new double[size + 1];
        for (int k = 0; k < size; k++) {
            columns[k] = new double[k + 1];
            columns[k][k] = penalties[k];
            columns[size][k] = penalties[k] * centres[k];
        }
        double[] factors = penalties.clone();
        return new LeastSquares(columns, x -> {
            double[] scaled = new double[size];
            Vectors.multiply(factors, x, scaled);
            return Vectors.dot(scaled, scaled);
        });
    }

    /**
     * The penalty {@code (x - centres)' C⁻¹ (x - centres)} of a normal prior.
     *
     * @throws IllegalArgumentException if the covariance is not positive definite
     */
    public static LeastSquares ofCovariance(double[][] covariance, double[] centres) {
        // With the unknowns in reverse order, Cholesky's factor gives C = U U' for an upper triangle U, and R is its
        // inverse.
        int size = centres.length;
        double[][] reversed = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int k = 0; k <= i; k++) {
                reversed[i][k] = covariance[size - 1 - i][size - 1 - k];
            }
        }
        if (!Cholesky.factor(reversed, size)) {
            throw new IllegalArgumentException("The covariance is not positive definite.");
        }
        double[][] lower = Cholesky.inverseOfFactor(reversed, size);
        double[][] columns = new double[size + 1][];
        columns[size] = new double[size + 1];
        for (int k = 0; k < size; k++) {
            columns[k] = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                columns[k][i] = lower[size - 1 - i][size - 1 - k];
            }
            Vectors.add(columns[size], centres[k], columns[k], k + 1);
        }
        return new LeastSquares(columns, x -> {
            double[] scaled = new double[size];
            for (int k = 0; k < size; k++) {
                Vectors.add(scaled, x[k], columns[k], k + 1);
            }
            return Vectors.dot(scaled, scaled);
        });
    }

    /** This sum with further unknowns in front, which have these penalties around zero. */
    public LeastSquares after(double[] first) {
        double[][] wider = new double[first.length + columns.length][];
        for (int k = 0; k < wider.length; k++) {
            wider[k] = new double[k + 1];
            if (k < first.length) {
                wider[k][k] = first[k];
            } else {
                System.arraycopy(columns[k - first.length], 0, wider[k], first.length, k - first.length + 1);
            }
        }
        LeastSquares front = of(first);
        return new LeastSquares(
                wider,
                x -> front.penalty(Arrays.copyOf(x, first.length))
                        + penalty(Arrays.copyOfRange(x, first.length, x.length)));
    }

    /** This sum and the squares of further rows, which are read a block at a time. */
    public LeastSquares plus(int count, Rows rows, Progress progress) {
        int width = columns.length;
        LeastSquares sum = this;
        double[] entries = new double[size()];
        for (int first = 0; first < count; first += BLOCK_ROWS) {
            progress.checkCancelled();
            int block = Math.min(BLOCK_ROWS, count - first);
            if (block < width) {
                sum = sum.plusFew(first, block, rows, progress);
                continue;
            }
            int height = block + width;
            double[] stacked = new double[height * width];
            for (int i = 0; i < block; i++) {
                stacked[size() * height + i] = rows.fill(first + i, entries);
                for (int k = 0; k < entries.length; k++) {
                    stacked[k * height + i] = entries[k];
                }
            }
            for (int k = 0; k < width; k++) {
                System.arraycopy(sum.columns[k], 0, stacked, k * height + block, k + 1);
            }
            sum = new LeastSquares(
                    CancellableFactorisation.call(width, () -> factor(stacked, height, width), progress), penalties);
            progress.report("Reading the runs", (first + block) / (double) count);
        }
        return sum;
    }

    /**
     * Reflects fewer rows than there are unknowns into the triangle, one column at a time. A general QR would spend most of its work
     * on the zeros below the diagonal.
     */
    private LeastSquares plusFew(int first, int count, Rows rows, Progress progress) {
        double[][] added = new double[columns.length][count];
        double[] entries = new double[size()];
        for (int i = 0; i < count; i++) {
            added[size()][i] = rows.fill(first + i, entries);
            for (int k = 0; k < entries.length; k++) {
                added[k][i] = entries[k];
            }
        }
        double[][] triangle = new double[columns.length][];
        Arrays.setAll(triangle, k -> columns[k].clone());
        double[] products = new double[columns.length];
        for (int k = 0; k < triangle.length; k++) {
            progress.checkCancelled();
            double below = Vectors.norm(added[k]);
            if (below != 0) {
                double length = Math.copySign(Math.hypot(triangle[k][k], below), triangle[k][k]);
                double head = triangle[k][k] + length;
                Vectors.dots(added[k], added, k + 1, triangle.length, products);
                for (int j = k + 1; j < triangle.length; j++) {
                    double share = (triangle[j][k] + products[j] / head) / length;
                    triangle[j][k] -= share * head;
                    Vectors.add(added[j], -share, added[k]);
                }
                triangle[k][k] = -length;
            }
        }
        return new LeastSquares(triangle, penalties);
    }

    /** The same sum with all other unknowns held at zero. */
    public LeastSquares select(int[] unknowns) {
        int height = columns.length;
        double[] kept = new double[height * (unknowns.length + 1)];
        for (int k = 0; k <= unknowns.length; k++) {
            double[] column = columns[k < unknowns.length ? unknowns[k] : size()];
            System.arraycopy(column, 0, kept, k * height, column.length);
        }
        return new LeastSquares(
                CancellableFactorisation.call(
                        unknowns.length, () -> factor(kept, height, unknowns.length + 1), Progress.NONE),
                penalties.on(unknowns.clone(), size()));
    }

    private static double[][] factor(double[] byColumns, int height, int width) {
        R064Store matrix = R064Store.wrap(byColumns, height);
        QR<Double> qr = QR.R064.make(matrix);
        qr.decompose(matrix);
        MatrixStore<Double> triangle = qr.getR();
        double[][] columns = new double[width][];
        for (int k = 0; k < width; k++) {
            columns[k] = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                columns[k][i] = triangle.doubleValue(i, k);
            }
        }
        return columns;
    }

    /** The sum in the other unknowns, where the first so many take their best values. */
    public LeastSquares minimisedOverFirst(int count) {
        double[][] rest = new double[columns.length - count][];
        Arrays.setAll(rest, k -> Arrays.copyOfRange(columns[count + k], count, count + k + 1));
        return new LeastSquares(
                rest, penalties.on(IntStream.range(count, size()).toArray(), size()));
    }

    /** The least value of the sum. */
    public double minimum() {
        return columns[size()][size()] * columns[size()][size()];
    }

    /** The same sum, moved so that it is least at another point, and has another value there. */
    public LeastSquares centredAt(double[] point, double minimum) {
        double[][] moved = columns.clone();
        moved[size()] = new double[size() + 1];
        moved[size()][size()] = Math.sqrt(minimum);
        for (int k = 0; k < point.length; k++) {
            Vectors.add(moved[size()], point[k], columns[k], k + 1);
        }
        return new LeastSquares(moved, penalties);
    }

    /** The number of unknowns. */
    public int size() {
        return columns.length - 1;
    }

    public double value(double[] x) {
        double[] residual = columns[size()].clone();
        for (int k = 0; k < x.length; k++) {
            Vectors.add(residual, -x[k], columns[k], k + 1);
        }
        return Vectors.dot(residual, residual);
    }

    /** An entry of the triangle [R c; 0 √rest], on or above its diagonal. */
    public double entry(int row, int column) {
        return columns[column][row];
    }

    /** A row of R. */
    public double[] row(int index) {
        double[] row = new double[size()];
        for (int k = index; k < row.length; k++) {
            row[k] = columns[k][index];
        }
        return row;
    }

    /** The penalty's part of the quadratic form. */
    public double penalty(double[] x) {
        return penalties.at(x);
    }

    /** Where the sum is least. */
    public double[] minimiser() {
        return TriangularSolver.solve(columns, size(), Arrays.copyOf(columns[size()], size()));
    }

    /** The columns of the inverse of R, each with an entry for every unknown. They must not be changed. */
    public synchronized double[][] inverseFactor() {
        if (inverse == null) {
            inverse = new double[size()][];
            for (int k = 0; k < size(); k++) {
                double[] unit = new double[size()];
                unit[k] = 1;
                inverse[k] = TriangularSolver.solve(columns, k + 1, unit);
            }
        }
        return inverse;
    }
}
