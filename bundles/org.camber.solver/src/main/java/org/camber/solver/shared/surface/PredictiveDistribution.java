package org.camber.solver.shared.surface;

import org.camber.core.Interval;

/** Where a new run at one point falls, given both its scatter and the uncertainty of the mean. */
interface PredictiveDistribution {
    Interval interval(double level);

    double quantile(double probability);

    /** The probability of this value or a lower one. */
    double cumulativeProbability(double value);
}
