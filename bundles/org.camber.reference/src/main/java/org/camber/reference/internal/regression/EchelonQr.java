package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;

/**
 * A design matrix and its responses as {@code X = Q T} and {@code c = Q'y}, with Q orthonormal and T in row echelon
 * form. Columns are taken in their order, by Gram-Schmidt with a second pass (Giraud et al., Numer. Math. 101, 2005),
 * so of several aliased terms the one of lowest degree leads. A library's pivoting would choose by size instead.
 */
final class EchelonQr {
    /** A column that the earlier ones match to this root mean square, in coded units, is aliased with them. */
    private static final double ALIASED = 1e-9;

    private final double[][] columns;
    private final List<Integer> leading = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();
    private final double[] effects;

    EchelonQr(RegressionDesign design, Progress progress) {
        Runs runs = design.runs();
        double[][] matrix = runs.size() > design.size() ? reduced(design, progress) : whole(design);
        double least = (ALIASED + 10 * design.matrix().resolution()) * Math.sqrt(runs.size() * design.meanWeight());
        int most = Math.min(Math.min(design.size(), runs.size()), runs.settingCount() + design.fixed() - 1);
        columns = new double[design.size()][];
        for (int k = 0; k < columns.length; k++) {
            progress.checkCancelled();
            columns[k] = orthogonalise(matrix[k], most);
            double rest = Vectors.norm(matrix[k]);
            if (k < design.fixed() || (rest > least && rank() < most)) {
                columns[k][rank()] = rest;
                Vectors.scale(matrix[k], 1 / rest);
                directions.add(matrix[k]);
                leading.add(k);
            }
        }
        effects = Arrays.copyOf(orthogonalise(matrix[design.size()], most), rank());
    }

    /** The columns of X, and then y. */
    private static double[][] whole(RegressionDesign design) {
        Runs runs = design.runs();
        double[][] matrix = new double[design.size() + 1][runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            double[] row = design.whitenedRow(run);
            for (int k = 0; k < row.length; k++) {
                matrix[k][run] = row[k];
            }
            matrix[row.length][run] = design.whitenedResponse(run);
        }
        return matrix;
    }

    /** Columns with the same inner products, whose length does not grow with the table. */
    private static double[][] reduced(RegressionDesign design, Progress progress) {
        LeastSquares triangle = LeastSquares.of(new double[design.size()])
                .plus(
                        design.runs().size(),
                        (run, entries) -> {
                            System.arraycopy(design.whitenedRow(run), 0, entries, 0, entries.length);
                            return design.whitenedResponse(run);
                        },
                        progress);
        double[][] matrix = new double[design.size() + 1][design.size() + 1];
        for (int k = 0; k < matrix.length; k++) {
            for (int i = 0; i <= k; i++) {
                matrix[k][i] = triangle.entry(i, k);
            }
        }
        return matrix;
    }

    /** Removes a column's parts along the directions so far, and returns their sizes. */
    private double[] orthogonalise(double[] column, int length) {
        double[] parts = new double[length];
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < rank(); i++) {
                double part = Vectors.dot(directions.get(i), column);
                Vectors.add(column, -part, directions.get(i));
                parts[i] += part;
            }
        }
        return parts;
    }

    int rank() {
        return leading.size();
    }

    /** The columns that no earlier ones match, one for each row of T. */
    List<Integer> leading() {
        return List.copyOf(leading);
    }

    /** The other columns. */
    List<Integer> aliased() {
        return IntStream.range(0, columns.length)
                .boxed()
                .filter(column -> !leading.contains(column))
                .toList();
    }

    double entry(int row, int column) {
        return columns[column][row];
    }

    /** An entry of c. Its square is what that row's leading column adds to the sum of squares explained. */
    double effect(int row) {
        return effects[row];
    }

    /** The weights with which the leading columns add up to a column, on these runs. */
    double[] alias(int column) {
        double[] weights = Arrays.copyOf(columns[column], rank());
        for (int i = rank() - 1; i >= 0; i--) {
            double[] lead = columns[leading.get(i)];
            weights[i] /= lead[i];
            Vectors.add(weights, -weights[i], lead, i);
        }
        return weights;
    }
}
