package org.camber.reference.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.Replicates;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.UnitScale;

/**
 * The error of leave-one-out cross-validation, which a linear fit gives without refitting. If g runs at one setting
 * have the mean m, the prediction p and the leverage h, a fit without them predicts {@code m - (m - p) / (1 - g h)}.
 * For g = 1 the sum of squared errors is PRESS (Allen, Technometrics 16, 1974).
 *
 * @param squares the sum of squared errors, in the response's units
 * @param needed how many runs are left out of that sum because the others say nothing about them
 */
record LeaveOneOutError(double penalty, double squares, int needed) {
    /** Without a penalty, a leverage this close to 1 is 1. */
    private static final double LEVERAGE_TOLERANCE = 1e-7;

    /** Leaves out one run at a time from a least-squares fit. */
    static LeaveOneOutError byRun(RidgeEstimator estimator, Runs runs, Progress progress) {
        return of(estimator, runs, new double[] {0}, run -> 1, runs::response, progress)
                .get(0);
    }

    /** Leaves out one setting at a time, with all its replicates, and returns the penalty that does best. */
    static LeaveOneOutError bySetting(RidgeEstimator estimator, Runs runs, double[] penalties, Progress progress) {
        Replicates replicates = new Replicates(runs);
        return of(estimator, runs, penalties, replicates::count, replicates::mean, progress).stream()
                // Where the penalty makes no difference beyond rounding, the first stays.
                .reduce((best, next) -> next.squares < (1 - 1e-6) * best.squares ? next : best)
                .orElseThrow();
    }

    private static List<LeaveOneOutError> of(
            RidgeEstimator estimator,
            Runs runs,
            double[] penalties,
            IntUnaryOperator counts,
            IntToDoubleFunction means,
            Progress progress) {
        UnitScale response = estimator.design().frame().response();
        List<double[]> weights =
                Arrays.stream(penalties).mapToObj(estimator::weights).toList();
        List<double[]> leverages =
                Arrays.stream(penalties).mapToObj(estimator::leverages).toList();
        double[] squares = new double[penalties.length];
        int[] needed = new int[penalties.length];
        for (int run = 0; run < runs.size(); run++) {
            progress.checkCancelled();
            double[] scores = estimator.scores(runs.point(run));
            double[] squared = new double[scores.length];
            Vectors.multiply(scores, scores, squared);
            double mean = means.applyAsDouble(run);
            for (int k = 0; k < penalties.length; k++) {
                double miss = response.radius()
                        * (response.toUnit(mean) - estimator.mean() - Vectors.dot(scores, weights.get(k)));
                double rest = 1 - counts.applyAsInt(run) * (1.0 / runs.size() + Vectors.dot(squared, leverages.get(k)));
                if (penalties[k] == 0 && rest < LEVERAGE_TOLERANCE) {
                    needed[k]++;
                } else {
                    double error = runs.response(run) - mean + miss / Math.max(rest, Vectors.ROUNDOFF);
                    squares[k] += error * error;
                }
            }
        }
        return IntStream.range(0, penalties.length)
                .mapToObj(k -> new LeaveOneOutError(penalties[k], squares[k], needed[k]))
                .toList();
    }
}
