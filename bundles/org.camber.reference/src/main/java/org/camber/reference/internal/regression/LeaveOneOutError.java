package org.camber.reference.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.core.shared.runs.Replicates;
import org.camber.core.shared.runs.SpareRuns;
import org.camber.solver.shared.algebra.Vectors;

/**
 * The error of leave-one-out cross-validation, which a linear fit gives without refitting. If g replicates have the mean m,
 * the prediction p and the leverage h, a fit without them predicts {@code m - (m - p) / (1 - g h)}.
 *
 * <p>A setting is left out with all its replicates. Where the design cannot spare it, as at a composite's centre, its runs are
 * left out one at a time. A single run that it cannot spare is never left out. A mixture's designs have few more blends than their model has terms,
 * so their runs are all left out one at a time.
 *
 * @param squares the weighted sum of squared errors, on the runs' scale
 * @param needed how many further runs are left out of that sum because the others say nothing about them
 */
record LeaveOneOutError(double penalty, double squares, int needed) {
    /** Without a penalty, a leverage this close to 1 is 1. */
    static final double LEVERAGE_TOLERANCE = 1e-7;

    /** The error at the penalty that does best. */
    static LeaveOneOutError least(RidgeEstimator estimator, double[] penalties, Progress progress) {
        RegressionDesign design = estimator.design();
        Runs runs = design.runs();
        Replicates replicates = new Replicates(runs);
        IntUnaryOperator counts = leftOutWith(design, replicates);
        List<double[]> weights =
                Arrays.stream(penalties).mapToObj(estimator::weights).toList();
        List<double[]> leverages =
                Arrays.stream(penalties).mapToObj(estimator::leverages).toList();
        double[] squares = new double[penalties.length];
        int[] needed = new int[penalties.length];
        for (int run = 0; run < runs.size(); run++) {
            progress.checkCancelled();
            int count = counts.applyAsInt(run);
            double[] scores = estimator.scores(design.conditionalRow(run));
            double[] squared = new double[scores.length];
            Vectors.multiply(scores, scores, squared);
            double mean = count > 1 ? replicates.mean(run) : runs.response(run);
            double weight = count > 1 ? replicates.weight(run) : runs.weight(run);
            for (int k = 0; k < penalties.length && count > 0; k++) {
                double miss =
                        design.radius() * (design.conditionalResponse(run, mean) - Vectors.dot(scores, weights.get(k)));
                double rest = 1 - weight * (design.plotLeverage(run) + Vectors.dot(squared, leverages.get(k)));
                if (penalties[k] == 0 && rest < LEVERAGE_TOLERANCE) {
                    needed[k]++;
                } else {
                    double error = runs.response(run) - mean + miss / Math.max(rest, Vectors.ROUNDOFF);
                    squares[k] += runs.weight(run) * error * error;
                }
            }
        }
        return IntStream.range(0, penalties.length)
                .mapToObj(k -> new LeaveOneOutError(penalties[k], squares[k], needed[k]))
                // Where the penalty makes no difference beyond rounding, the first stays.
                .reduce((best, next) -> next.squares < (1 - 1e-6) * best.squares ? next : best)
                .orElseThrow();
    }

    /** For each run, how many are left out together, itself included. */
    private static IntUnaryOperator leftOutWith(RegressionDesign design, Replicates replicates) {
        Runs runs = design.runs();
        if (design.domain().region().mixture().isPresent()) {
            return run -> 1;
        }
        if (runs.size() > SpareRuns.MAX_RUNS) {
            return replicates::count;
        }
        SpareRuns spare = SpareRuns.of(design.domain(), runs);
        int[] settings = runs.settingNumbers();
        int[] counts = new int[runs.size()];
        Arrays.setAll(
                counts,
                run -> spare.canSpare(IntStream.range(0, runs.size())
                                .filter(other -> settings[other] == settings[run])
                                .toArray())
                        ? replicates.count(run)
                        : spare.canSpare(run) ? 1 : 0);
        return run -> counts[run];
    }
}
