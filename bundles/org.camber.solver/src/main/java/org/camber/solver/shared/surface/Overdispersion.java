package org.camber.solver.shared.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;

/**
 * Splits what counts scatter beyond Poisson's law into a part in proportion to the mean, and one in proportion to its square. The
 * second part's share is its posterior mean under a uniform prior and the negative binomial likelihood.
 */
final class Overdispersion {
    private static final int STEPS = 10;

    /** More runs than this are thinned evenly. */
    private static final int MAX_RUNS = 2000;

    private static final double MIN_MEAN = 1e-9;

    private Overdispersion() {}

    static RunDistribution.Counts split(double dispersion, Runs runs, Surface surface) {
        int size = Math.min(MAX_RUNS, runs.size());
        int[] kept = IntStream.range(0, size)
                .map(i -> (int) ((long) i * runs.size() / size))
                .toArray();
        double[] means = Arrays.stream(kept)
                .mapToDouble(run -> Math.max(MIN_MEAN, runs.weight(run) * surface.predictRun(runs, run)))
                .toArray();
        double usual = Arrays.stream(means).average().orElseThrow();
        double[] logLikelihoods = new double[STEPS];
        for (int step = 0; step < STEPS; step++) {
            for (int i = 0; i < size; i++) {
                double excess = (dispersion - 1) * (1 + share(step) * (means[i] / usual - 1));
                double shape = means[i] / excess;
                double count = runs.weight(kept[i]) * runs.response(kept[i]);
                logLikelihoods[step] += -Beta.logBeta(shape, count + 1)
                        - Math.log(shape + count)
                        - count * Math.log1p(1 / excess)
                        - shape * Math.log1p(excess);
            }
        }
        double most = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] weights =
                Arrays.stream(logLikelihoods).map(log -> Math.exp(log - most)).toArray();
        double share = IntStream.range(0, STEPS)
                        .mapToDouble(step -> weights[step] * share(step))
                        .sum()
                / Arrays.stream(weights).sum();
        return Double.isFinite(share)
                ? new RunDistribution.Counts(1 + (dispersion - 1) * (1 - share), (dispersion - 1) * share / usual)
                : new RunDistribution.Counts(dispersion, 0);
    }

    private static double share(int step) {
        return (step + 0.5) / STEPS;
    }
}
