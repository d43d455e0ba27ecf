package org.camber.effects.regression;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * A test that some coefficients are all zero, with the model's other terms allowed for.
 *
 * @param f the F ratio. Without noise it is 0 or infinite
 * @param errorDf the denominator's degrees of freedom; with whole plots, Satterthwaite's. Where the noise is known they
 *     are infinite, and the test is that of χ² = df F
 */
public record PartialFTest(double f, int df, double errorDf) {
    /** The chance that noise alone gives so large a ratio. It keeps its digits far into the tail. */
    public double p() {
        if (f == Double.POSITIVE_INFINITY) {
            return 0;
        }
        return errorDf == Double.POSITIVE_INFINITY
                ? Gamma.regularizedGammaQ(df / 2.0, df * f / 2)
                : Beta.regularizedBeta(errorDf / (errorDf + df * f), errorDf / 2, df / 2.0);
    }

    /** The ratio that noise alone exceeds with a chance of alpha. */
    public static double critical(int df, double errorDf, double alpha) {
        return errorDf == Double.POSITIVE_INFINITY
                ? new ChiSquaredDistribution(null, df, 1e-9).inverseCumulativeProbability(1 - alpha) / df
                : new FDistribution(null, df, errorDf, 1e-9).inverseCumulativeProbability(1 - alpha);
    }
}
