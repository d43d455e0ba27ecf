package org.camber.solver.shared.surface;

import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.likelihood.VarianceFunction;

/**
 * How single runs scatter around a polynomial's mean. Each case says in which units it takes the variances of
 * {@link PosteriorUncertainty.Noise}. A new run has the weight 1, or the usual trials.
 */
public sealed interface RunDistribution {

    /** How the variance among replicates changes, beyond what the distribution itself implies. */
    default VarianceFunction variance() {
        return VarianceFunction.CONSTANT;
    }

    /** The variance of counts or proportions over the least that they can have. */
    default double dispersion() {
        return 1;
    }

    /**
     * Normal on the link's scale. The noise's variances are in the polynomial's units.
     *
     * @param shift how far the median of runs lies below the polynomial, in its units. It grows with the variance function
     * @param variance multiplies the variance among replicates
     */
    record NormalOnLink(double shift, VarianceFunction variance) implements RunDistribution {
        /** Equal, normal noise around the polynomial, on its own scale. The first version of the model file knows no other. */
        public static final NormalOnLink PLAIN = new NormalOnLink(0, VarianceFunction.CONSTANT);
    }

    /**
     * Normal on the response's own scale, under any link. The noise's variances are in the response's unit squared.
     *
     * @param meanVariance a further variance of the mean in that unit, as from an estimated asymptote
     * @param variance multiplies the variance among replicates
     */
    record NormalOnResponse(double meanVariance, VarianceFunction variance) implements RunDistribution {
        public NormalOnResponse {
            require(meanVariance >= 0, meanVariance);
        }
    }

    /**
     * Poisson counts, or negative binomial ones. The noise's variances are those of further shifts in the polynomial's units, as
     * between blocks, and are 0 without such shifts.
     *
     * <p>A count with the mean m has the variance {@code dispersion m + rateVariance m²}.
     *
     * @param dispersion at least 1. It is more where events come in clusters
     * @param rateVariance the relative variance with which the rate of events wanders from run to run
     */
    record Counts(double dispersion, double rateVariance) implements RunDistribution {
        public Counts {
            require(dispersion >= 1, dispersion);
            require(rateVariance >= 0, rateVariance);
        }

        public Counts(double dispersion) {
            this(dispersion, 0);
        }

        /** Counts with this dispersion on average. Their residuals from a surface tell how much of it grows with the mean. */
        public static Counts fitted(double dispersion, Runs runs, Surface surface) {
            return dispersion > 1 ? Overdispersion.split(dispersion, runs, surface) : new Counts(dispersion, 0);
        }
    }

    /**
     * Shares of binomial successes, or of beta-binomial ones. The noise's variances are as for {@link Counts}.
     *
     * @param dispersion a share's variance over the binomial one, at least 1
     * @param trials the usual number of trials, which a new run is taken to have
     */
    record Proportions(double dispersion, long trials) implements RunDistribution {
        public Proportions {
            require(dispersion >= 1, dispersion);
            require(trials >= 1, (double) trials);
        }
    }

    private static void require(boolean valid, double value) {
        if (!valid || !Double.isFinite(value)) {
            throw new IllegalArgumentException("No distribution of runs with " + value);
        }
    }
}
