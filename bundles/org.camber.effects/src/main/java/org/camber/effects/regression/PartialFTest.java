package org.camber.effects.regression;

import org.apache.commons.math3.special.Beta;

/**
 * A test that some coefficients are all zero, with the model's other terms allowed for.
 *
 * @param f the F ratio. Without noise it is 0 or infinite
 * @param errorDf the denominator's degrees of freedom; with whole plots, Satterthwaite's
 */
public record PartialFTest(double f, int df, double errorDf) {
    /** The chance that noise alone gives so large a ratio. It keeps its digits far into the tail. */
    public double p() {
        return f == Double.POSITIVE_INFINITY
                ? 0
                : Beta.regularizedBeta(errorDf / (errorDf + df * f), errorDf / 2, df / 2.0);
    }
}
