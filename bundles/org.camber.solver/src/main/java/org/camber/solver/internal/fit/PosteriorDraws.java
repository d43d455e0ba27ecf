package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.solver.internal.qp.ActiveSetSolver;
import org.camber.solver.internal.qp.ConstraintRow;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Draws from a fit's posterior. Each draw of the posterior without rules is moved to the nearest polynomial, in the
 * posterior's own metric, that obeys the rules at many points.
 */
final class PosteriorDraws {
    private static final long SEED = 20_10_15955;

    /** A draw may miss a rule by this much, with all ranges taken as 1. */
    private static final double LOOSENESS = 0.01;

    /** Or by this share of its own standard deviation there. A rough draw's curvature would else bind at hundreds of points. */
    private static final double LEEWAY = 0.25;

    /** The first draws are searched for violations, in some rounds each. Their points then serve the others too. */
    private static final int SEARCHED_DRAWS = 12;

    private static final int ROUNDS = 3;

    private PosteriorDraws() {}

    /**
     * Rows of weights whose sum of squares at a point is the draws' mean square distance from the fit.
     *
     * @param noise the variance of one run in the objective's units
     */
    static List<double[]> deviations(
            LeastSquares objective,
            ExchangeAlgorithm exchange,
            double[] fit,
            double noise,
            int count,
            Progress progress) {

        double[] free = objective.minimiser();
        double[][] factor = objective.inverseFactor();
        double[][] normals = normals(count, fit.length);
        ToDoubleFunction<double[]> leeway = row -> {
            double[] whitened = new double[factor.length];
            Vectors.dots(row, factor, 0, factor.length, whitened);
            return LEEWAY * Math.sqrt(noise) * Vectors.norm(whitened);
        };
        ActiveSetSolver solver = exchange.copyOfProgram(objective, leeway);
        List<double[]> deviations = new ArrayList<>();
        for (double[] normal : normals) {
            progress.report("Estimating the uncertainty", deviations.size() / (double) count);
            double[] step = new double[fit.length];
            for (int k = 0; k < normal.length; k++) {
                Vectors.add(step, Math.sqrt(noise) * normal[k], factor[k], k + 1);
            }
            double[] draw = free.clone();
            Vectors.add(draw, 1, step);
            solver.recentre(draw);
            double[] deviation = step;
            if (obeyRules(solver, exchange, leeway, deviations.size() < SEARCHED_DRAWS ? ROUNDS : 0, progress)) {
                deviation = solver.solution();
                Vectors.add(deviation, -1, fit);
            }
            Vectors.scale(deviation, 1 / Math.sqrt(count));
            deviations.add(deviation);
        }
        return count <= fit.length ? deviations : triangle(deviations, progress);
    }

    private static boolean obeyRules(
            ActiveSetSolver solver,
            ExchangeAlgorithm exchange,
            ToDoubleFunction<double[]> leeway,
            int rounds,
            Progress progress) {
        for (int round = 0; solver.solve(LOOSENESS, progress) == ActiveSetSolver.Status.OPTIMAL; round++) {
            List<ConstraintRow> missed =
                    round < rounds ? exchange.missedBy(solver.solution(), 10 * LOOSENESS) : List.of();
            if (missed.isEmpty()) {
                return true;
            }
            missed.forEach(row -> solver.add(row.copy(leeway)));
        }
        return false;
    }

    /**
     * Standard normal vectors, made to have exactly unit covariance in as many of the first coordinates as their number
     * allows. Those belong to the terms of low degree, which matter most.
     */
    private static double[][] normals(int count, int size) {
        Random random = new Random(SEED);
        double[][] coordinates = new double[size][count];
        for (int k = 0; k < size; k++) {
            Arrays.setAll(coordinates[k], i -> random.nextGaussian());
            for (int earlier = k - k % count; earlier < k; earlier++) {
                Vectors.add(
                        coordinates[k],
                        -Vectors.dot(coordinates[k], coordinates[earlier]) / count,
                        coordinates[earlier]);
            }
            Vectors.scale(coordinates[k], Math.sqrt(count) / Vectors.norm(coordinates[k]));
        }
        double[][] normals = new double[count][size];
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < count; i++) {
                normals[i][k] = coordinates[k][i];
            }
        }
        return normals;
    }

    /** Fewer rows with the same sum of squares. */
    private static List<double[]> triangle(List<double[]> rows, Progress progress) {
        int size = rows.get(0).length;
        LeastSquares squares = LeastSquares.of(new double[size])
                .plus(
                        rows.size(),
                        (row, entries) -> {
                            System.arraycopy(rows.get(row), 0, entries, 0, size);
                            return 0;
                        },
                        progress.silent());
        return IntStream.range(0, size).mapToObj(squares::row).toList();
    }
}
