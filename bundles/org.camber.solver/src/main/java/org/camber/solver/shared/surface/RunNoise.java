package org.camber.solver.shared.surface;

import org.camber.core.Interval;
import org.camber.core.shared.likelihood.ExponentialFamily;

/**
 * How one run scatters around a known mean.
 *
 * @param factor the variance function's value
 * @param weight the run's weight, or its trials
 */
record RunNoise(
        LinkFunction link,
        RunDistribution distribution,
        PosteriorUncertainty.Noise noise,
        double mean,
        double factor,
        double weight) {
    /** Exact runs still have their rounding, relative to the polynomial's unit. */
    private static final double MIN_DEVIATION = 1e-12;

    boolean isDiscrete() {
        return distribution instanceof RunDistribution.Counts || distribution instanceof RunDistribution.Proportions;
    }

    /** The values that a mean can have. */
    Interval possible() {
        if (distribution instanceof RunDistribution.Proportions) {
            return new Interval(0, 1);
        }
        return isDiscrete() ? Interval.atLeast(0) : Interval.ALL;
    }

    /** The variance of the normal part of the scatter, in the units of the noise. */
    double scatter() {
        return noise.setting() + noise.run() * (isDiscrete() ? 1 : factor / weight);
    }

    /** The variance of a count or a share over Poisson's or the binomial one. */
    double dispersion() {
        return distribution.dispersion()
                + (distribution instanceof RunDistribution.Counts counts && counts.rateVariance() > 0
                        ? counts.rateVariance() * weight * Math.max(0, Math.min(DiscretePredictive.MAX_MEAN, mean))
                        : 0);
    }

    /** How far the median lies below the mean, in the polynomial's units. */
    double shift() {
        return distribution instanceof RunDistribution.NormalOnLink normal ? normal.shift() * factor / weight : 0;
    }

    /** How fast the mean grows with the polynomial. */
    double jacobian() {
        return link.jacobian(mean);
    }

    /** The run's variance, in the response's unit squared. */
    double runVariance() {
        if (distribution instanceof RunDistribution.NormalOnResponse) {
            return scatter();
        }
        double linearised = jacobian() * jacobian() * scatter();
        if (isDiscrete()) {
            double multiple = dispersion() / weight;
            return linearised
                    + family().variance(possible().clamp(mean))
                            * (distribution instanceof RunDistribution.Proportions ? Math.min(1, multiple) : multiple);
        }
        double logVariance = link.radius() * link.radius() * scatter();
        boolean lognormal = link.logarithmic() && shift() != 0 && logVariance > 0;
        return lognormal ? linearised * Math.expm1(logVariance) / logVariance : linearised;
    }

    private ExponentialFamily family() {
        return distribution instanceof RunDistribution.Counts ? ExponentialFamily.POISSON : ExponentialFamily.BINOMIAL;
    }

    /** A value's distance from the centre, in standard deviations; for counts and proportions, its deviance residual. */
    double standardised(double value) {
        if (isDiscrete()) {
            double inside = Math.max(MIN_DEVIATION, Math.min(possible().high() - MIN_DEVIATION, mean));
            return Math.signum(value - inside)
                    * Math.sqrt(weight * family().unitDeviance(value, inside) / dispersion());
        }
        if (distribution instanceof RunDistribution.NormalOnResponse) {
            return (value - mean) / Math.max(MIN_DEVIATION * link.range().width(), Math.sqrt(scatter()));
        }
        return (onLink(link, mean, value) + shift()) / Math.max(MIN_DEVIATION, Math.sqrt(scatter()));
    }

    /**
     * A value's distance from a mean in the polynomial's units, as a fit takes it: between their logarithms, and under other links
     * along the tangent at the mean.
     */
    static double onLink(LinkFunction link, double mean, double value) {
        double distance = link.logarithmic() ? link.toUnit(value) - link.toUnit(mean) : Double.NaN;
        return Double.isNaN(distance)
                ? (value - mean) / Math.max(MIN_DEVIATION * link.range().width(), link.jacobian(mean))
                : distance;
    }
}
