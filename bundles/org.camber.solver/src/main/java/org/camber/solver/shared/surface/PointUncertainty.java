package org.camber.solver.shared.surface;

import org.camber.core.Interval;

/**
 * What is known at one point: how uncertain the mean is there, and how runs scatter around it.
 *
 * @param centre the polynomial's value
 * @param variance that of the polynomial's value
 * @param factor the variance function's value
 */
record PointUncertainty(
        LinkFunction link,
        RunDistribution distribution,
        PosteriorUncertainty.Noise noise,
        StudentT student,
        double centre,
        double variance,
        double factor) {
    /** The normal distribution's quantile at 0.975. */
    private static final double USUAL_QUANTILE = 1.959963984540054;

    /** The variance of a run around the true surface, in the units of the noise. */
    private double scatter() {
        return noise.setting() + noise.run() * factor;
    }

    Interval mean(double level) {
        if (distribution instanceof RunDistribution.NormalOnResponse normal) {
            Interval ends = continuous(centre, variance, noise.setting() + normal.meanVariance())
                    .interval(level);
            return normal.meanVariance() > 0 ? ends : cut(ends, link.image());
        }
        if (distribution instanceof RunDistribution.NormalOnLink normal) {
            // The shift is a multiple of the estimated variance, and as uncertain (Cox's interval for a lognormal
            // mean).
            double shift = normal.shift() * factor;
            return continuous(centre, variance + noise.setting() + 2 * shift * shift / noise.freedom(), 0)
                    .interval(level);
        }
        return cut(continuous(centre, variance + noise.setting(), 0).interval(level), possible());
    }

    private Interval possible() {
        return distribution instanceof RunDistribution.Counts ? Interval.atLeast(0) : new Interval(0, 1);
    }

    private static Interval cut(Interval ends, Interval range) {
        return new Interval(range.clamp(ends.low()), range.clamp(ends.high()));
    }

    PredictiveDistribution newRun() {
        if (distribution instanceof RunDistribution.NormalOnLink normal) {
            return continuous(centre - normal.shift() * factor, variance + scatter(), 0);
        }
        if (distribution instanceof RunDistribution.NormalOnResponse normal) {
            return continuous(centre, variance, scatter() + normal.meanVariance());
        }
        // A normal distribution as wide as Student's at the usual level stands in for it.
        double widening = student.quantile(0.975) / USUAL_QUANTILE;
        double deviation = widening * Math.sqrt(variance + scatter());
        if (!Double.isFinite(centre + deviation)) {
            return new UnknownPredictive(possible());
        }
        return distribution instanceof RunDistribution.Proportions shares
                ? new DiscretePredictive(link, centre, deviation, shares.dispersion(), (double) shares.trials())
                : new DiscretePredictive(
                        link,
                        centre,
                        deviation,
                        ((RunDistribution.Counts) distribution).dispersion(),
                        Double.POSITIVE_INFINITY);
    }

    private ContinuousPredictive continuous(double median, double onLink, double onResponse) {
        return new ContinuousPredictive(link, median, Math.sqrt(onLink), Math.sqrt(onResponse), student);
    }

    /** How fast the mean grows with the polynomial. */
    double jacobian() {
        return link.jacobian(link.fromUnit(centre));
    }

    /** The variance of one run around the true mean, in the response's unit squared. */
    double runVariance() {
        if (distribution instanceof RunDistribution.NormalOnResponse) {
            return scatter();
        }
        double linearised = jacobian() * jacobian() * scatter();
        if (distribution instanceof RunDistribution.NormalOnLink normal) {
            double logVariance = link.radius() * link.radius() * scatter();
            boolean lognormal = link.logarithmic() && normal.shift() != 0 && logVariance > 0;
            return lognormal ? linearised * Math.expm1(logVariance) / logVariance : linearised;
        }
        double mean = possible().clamp(link.fromUnit(centre));
        return linearised
                + (distribution instanceof RunDistribution.Proportions shares
                        ? Math.min(1, shares.dispersion() / (double) shares.trials()) * mean * (1 - mean)
                        : ((RunDistribution.Counts) distribution).dispersion() * mean);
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
