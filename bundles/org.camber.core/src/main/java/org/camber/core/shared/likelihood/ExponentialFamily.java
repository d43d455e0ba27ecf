package org.camber.core.shared.likelihood;

import org.camber.core.model.ResponseKind;

/**
 * How the noise of a kind of response follows from its mean. All figures are for one unit or trial and a dispersion of 1: divide
 * a variance by the run's weight, and multiply a deviance by it.
 */
public enum ExponentialFamily {
    NORMAL,
    POISSON,
    BINOMIAL;

    public static ExponentialFamily of(ResponseKind kind) {
        return switch (kind) {
            case MEASUREMENT -> NORMAL;
            case COUNT -> POISSON;
            case PROPORTION -> BINOMIAL;
        };
    }

    public double variance(double mean) {
        return switch (this) {
            case NORMAL -> 1;
            case POISSON -> mean;
            case BINOMIAL -> mean * (1 - mean);
        };
    }

    /** Twice the log likelihood that is lost with this mean in the place of the value itself. It generalises the squared error. */
    public double unitDeviance(double value, double mean) {
        return switch (this) {
            case NORMAL -> (value - mean) * (value - mean);
            case POISSON -> poissonDeviance(value, mean);
            case BINOMIAL -> poissonDeviance(value, mean) + poissonDeviance(1 - value, 1 - mean);
        };
    }

    private static double poissonDeviance(double value, double mean) {
        if (value == 0 || mean == Double.POSITIVE_INFINITY) {
            return 2 * mean;
        }
        return Math.max(0, 2 * (value * Math.log(value / mean) - (value - mean)));
    }
}
