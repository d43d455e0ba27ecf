package org.camber.solver.shared.surface;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Cumulative probabilities of counts, at a cost that does not grow with the counts. */
final class DiscreteTails {
    /** From this shape on, the cube root of a gamma variable is normal to four decimals of probability. */
    private static final double LARGE_SHAPE = 100;

    /** Up to so many probabilities are summed one by one. */
    private static final int MAX_SUMMED = 200;

    /** With less variance than this beyond a Poisson or binomial one, relative to it, the difference does not show. */
    private static final double MIN_EXCESS = 1e-6;

    private DiscreteTails() {}

    /**
     * The probability of at most k events.
     *
     * @param excess the variance over the mean, less 1
     */
    static double negativeBinomial(double k, double mean, double excess) {
        if (mean <= 0) {
            return 1;
        }
        double odds = Math.max(MIN_EXCESS, excess);
        return beta(1 / odds, mean / odds, k + 1);
    }

    /**
     * The probability of at most k successes.
     *
     * @param correlation that of two trials of one run
     */
    static double betaBinomial(double k, double trials, double share, double correlation) {
        if (k >= trials || share <= 0 || share >= 1) {
            return k >= trials || share <= 0 ? 1 : 0;
        }
        double rho = Math.max(MIN_EXCESS / trials, Math.min(1 - MIN_EXCESS, correlation));
        double size = 1 / rho - 1;
        if (k <= Math.min(MAX_SUMMED, trials / 2)) {
            return sum(k, trials, share * size, (1 - share) * size);
        }
        if (trials - k <= MAX_SUMMED) {
            return 1 - sum(trials - k - 1, trials, (1 - share) * size, share * size);
        }
        // Far from both ends, the share is as good as continuous: a beta variable of the same mean and variance.
        double matched = trials / (1 + (trials - 1) * rho) - 1;
        return beta((k + 0.5) / (trials - k - 0.5), share * matched, (1 - share) * matched);
    }

    private static double sum(double k, double trials, double a, double b) {
        double term = Math.exp(Beta.logBeta(a, b + trials) - Beta.logBeta(a, b));
        double sum = term;
        for (int i = 0; i < k; i++) {
            term *= (trials - i) * (a + i) / ((i + 1) * (b + (trials - i - 1)));
            sum += term;
        }
        return Math.min(1, sum);
    }

    /** The regularised incomplete beta function at odds / (1 + odds). The odds keep their digits at both ends. */
    private static double beta(double odds, double a, double b) {
        if (a > b) {
            return 1 - beta(1 / odds, b, a);
        }
        if (a > LARGE_SHAPE) {
            // Paulson's approximation to the F distribution.
            double root = Math.cbrt(odds * b / a);
            double z = ((1 - 1 / (9 * b)) * root - (1 - 1 / (9 * a))) / Math.sqrt(root * root / (9 * b) + 1 / (9 * a));
            return Erf.erfc(-z / Math.sqrt(2)) / 2;
        }
        if (b > 1000 * (a + 1)) {
            double x = (b + (a - 1) / 2) * Math.log1p(odds);
            return x > 10 * LARGE_SHAPE ? 1 : Gamma.regularizedGammaP(a, x, 1e-10, Integer.MAX_VALUE);
        }
        return Beta.regularizedBeta(odds / (1 + odds), a, b, 1e-10);
    }
}
