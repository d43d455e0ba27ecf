package org.camber.core.shared.likelihood;

import org.apache.commons.math3.special.Erf;

/**
 * The upper tail of the standard normal distribution, accurate far out on both sides. A run that is only known to lie
 * above a value, z standard deviations above its mean, adds {@link #logSurvival} to the log likelihood. That term's
 * first two derivatives by the mean, in standard deviations, are {@link #hazard} and minus {@link #hazardSlope}. For a
 * run below a value, use -z.
 */
public final class NormalTail {
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    /** From here on, so many terms of Laplace's continued fraction give all digits. */
    private static final double FAR = 4;

    private static final int FRACTION_TERMS = 48;

    private NormalTail() {}

    public static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    /** The logarithm of the probability of a value above z. */
    public static double logSurvival(double z) {
        if (z >= FAR) {
            return logDensity(z) - Math.log(hazard(z));
        }
        return z < 0 ? Math.log1p(-Math.exp(logSurvival(-z))) : Math.log(Erf.erfc(z / Math.sqrt(2)) / 2);
    }

    /** The density over the probability of a value above z, which is also the mean of those values. */
    public static double hazard(double z) {
        return z >= FAR ? z + excess(z) : Math.exp(logDensity(z) - logSurvival(z));
    }

    /** The hazard's derivative, from 0 to 1: the share of an exact run's information that a censored one carries. */
    public static double hazardSlope(double z) {
        double hazard = hazard(z);
        return hazard * (z >= FAR ? excess(z) : hazard - z);
    }

    /** The hazard less z: 1 / (z + 2 / (z + 3 / (z + ...))). */
    private static double excess(double z) {
        double tail = 0;
        for (int k = FRACTION_TERMS; k >= 1; k--) {
            tail = k / (z + tail);
        }
        return tail;
    }
}
