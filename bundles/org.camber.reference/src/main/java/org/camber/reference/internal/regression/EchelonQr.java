package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.ModelMatrix;
import org.camber.solver.shared.surface.UnitScale;

/**
 * A design matrix and its responses as {@code X = Q T} and {@code c = Q'y}, with Q orthonormal and T in row echelon
 * form. Columns are taken in their order, by Gram-Schmidt with a second pass (Giraud et al., Numer. Math. 101, 2005),
 * so of several aliased terms the one of lowest degree leads. A library's pivoting would choose by size instead.
 */
final class EchelonQr {
    /** A column that the earlier ones match to this root mean square, in coded units, is aliased with them. */
    private static final double ALIASED = 1e-9;

    private final int runs;
    private final double[][] columns;
    private final List<Integer> leading = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();
    private final double[] effects;

    EchelonQr(ModelMatrix design, Runs runs, Progress progress) {
        this.runs = runs.size();
        double[][] matrix = runs.size() > design.size() ? reduced(design, runs, progress) : whole(design, runs);
        double least = (ALIASED + 10 * design.resolution()) * Math.sqrt(runs.size());
        int most = Math.min(design.size(), runs.settingCount());
        columns = new double[design.size()][];
        for (int k = 0; k < columns.length; k++) {
            progress.checkCancelled();
            columns[k] = orthogonalise(matrix[k], most);
            double rest = Vectors.norm(matrix[k]);
            if (k == 0 || (rest > least && rank() < most)) {
                columns[k][rank()] = rest;
                Vectors.scale(matrix[k], 1 / rest);
                directions.add(matrix[k]);
                leading.add(k);
            }
        }
        effects = Arrays.copyOf(orthogonalise(matrix[design.size()], most), rank());
    }

    /** The columns of X, and then y. */
    private static double[][] whole(ModelMatrix design, Runs runs) {
        double[][] matrix = new double[design.size() + 1][runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            double[] row = design.row(runs.point(run));
            for (int k = 0; k < row.length; k++) {
                matrix[k][run] = row[k];
            }
            matrix[row.length][run] = design.frame().response().toUnit(runs.response(run));
        }
        return matrix;
    }

    /** Columns with the same inner products, whose length does not grow with the table. */
    private static double[][] reduced(ModelMatrix design, Runs runs, Progress progress) {
        UnitScale response = design.frame().response();
        LeastSquares triangle = LeastSquares.of(new double[design.size()])
                .plus(
                        runs.size(),
                        (run, entries) -> {
                            System.arraycopy(design.row(runs.point(run)), 0, entries, 0, entries.length);
                            return response.toUnit(runs.response(run));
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

    int runs() {
        return runs;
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
