package org.camber.solver.shared.surface;

import org.camber.core.Interval;

/**
 * What is known at one point: how uncertain the mean is there, and how a run scatters around it.
 *
 * @param centre the polynomial's value
 * @param variance that of the polynomial's value
 */
record PointUncertainty(RunNoise run, StudentT student, double centre, double variance) {
    /** The upper end of a 95 % interval. */
    private static final double USUAL_PROBABILITY = 0.975;

    private static final StudentT NORMAL = new StudentT(Double.POSITIVE_INFINITY);

    Interval mean(double level) {
        PosteriorUncertainty.Noise noise = run.noise();
        if (run.distribution() instanceof RunDistribution.NormalOnResponse normal) {
            Interval ends = continuous(centre, variance, noise.setting() + normal.meanVariance())
                    .interval(level);
            return normal.meanVariance() > 0 ? ends : cut(ends, run.link().image());
        }
        // A shift is a multiple of the estimated variance, and as uncertain (Cox's interval for a lognormal mean).
        double ofShift = 2 * run.shift() * run.shift() / noise.freedom();
        return cut(continuous(centre, variance + noise.setting() + ofShift, 0).interval(level), run.possible());
    }

    private static Interval cut(Interval ends, Interval range) {
        return new Interval(range.clamp(ends.low()), range.clamp(ends.high()));
    }

    PredictiveDistribution newRun() {
        return newRun(USUAL_PROBABILITY);
    }

    /**
     * The distribution of the run. Counts and proportions allow for an estimated dispersion by a wider scatter, which matches
     * Student's distribution at one probability.
     */
    PredictiveDistribution newRun(double matched) {
        RunDistribution distribution = run.distribution();
        if (distribution instanceof RunDistribution.NormalOnResponse normal) {
            return continuous(centre, variance, run.scatter() + normal.meanVariance());
        }
        if (!run.isDiscrete()) {
            return continuous(centre - run.shift(), variance + run.scatter(), 0);
        }
        double widening = student.quantile(matched) / NORMAL.quantile(matched);
        double deviation = widening * Math.sqrt(variance + run.scatter());
        if (!Double.isFinite(centre + deviation)) {
            return new UnknownPredictive(run.possible());
        }
        double dispersion = run.dispersion();
        double widened = Math.min(dispersion * widening * widening, 1 + (dispersion - 1) * Math.pow(widening, 4));
        boolean shares = distribution instanceof RunDistribution.Proportions;
        return new DiscretePredictive(
                run.link(),
                centre,
                deviation,
                widened,
                shares ? Math.max(1, Math.rint(run.weight())) : run.weight(),
                shares);
    }

    private ContinuousPredictive continuous(double median, double onLink, double onResponse) {
        return new ContinuousPredictive(run.link(), median, Math.sqrt(onLink), Math.sqrt(onResponse), student);
    }

    /** Where the polynomial has no value, a run may fall anywhere in its range. */
    private record UnknownPredictive(Interval range) implements PredictiveDistribution {
        @Override
        public Interval interval(double level) {
            return range;
        }

        @Override
        public double quantile(double probability) {
            return Double.NaN;
        }

        @Override
        public double cumulativeProbability(double value) {
            return Double.NaN;
        }
    }
}
