package org.camber.doe.internal.power;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Beta;
import org.camber.effects.regression.PartialFTest;

/**
 * The power of an F test. With {@code x = ν / (ν + q F)} at the critical ratio F, it is the mean of the incomplete beta function
 * {@code 1 - I(1 - x; q/2 + j, ν/2)} over j from Poisson's distribution with the mean λ/2. Commons Math has no non-central distributions.
 */
final class NoncentralF {
    /** The tests' level. */
    static final double ALPHA = 0.05;

    /** The sum takes the values of j within so many standard deviations of their mean, and as many more. */
    private static final int REACH = 9;

    /** Beyond this non-centrality, even one degree of freedom gives a power of 1 to six digits. */
    private static final double CERTAIN = 1e4;

    private NoncentralF() {}

    /** For a term of q degrees of freedom, tested against noise with ν, at the non-centrality λ. */
    static double power(int df, double errorDf, double noncentrality) {
        double x = errorDf / (errorDf + df * PartialFTest.critical(df, errorDf, ALPHA));
        double mean = Math.min(noncentrality, CERTAIN * df) / 2;
        double reach = REACH * (Math.sqrt(mean) + 1);
        PoissonDistribution weights = new PoissonDistribution(
                null, mean, PoissonDistribution.DEFAULT_EPSILON, PoissonDistribution.DEFAULT_MAX_ITERATIONS);
        double missed = 0;
        double miss = 1;
        // The chance of a miss falls with j.
        for (int j = (int) Math.max(0, mean - reach); j <= mean + reach && miss > 1e-12; j++) {
            miss = 1 - Beta.regularizedBeta(x, errorDf / 2, df / 2.0 + j);
            missed += weights.probability(j) * miss;
        }
        return 1 - missed;
    }
}
