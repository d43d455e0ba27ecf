package org.camber.doe;

import org.camber.core.Interval;

/**
 * One response in parts that are made at some settings, while the inputs wander as the goals say. The parts also allow for the
 * model's own uncertainty, if it has intervals. Immutable.
 */
public final class SimulatedParts {
    private final Optimum.Prediction prediction;
    private final double[] values;
    private final Interval limits;
    private final double share;

    SimulatedParts(Optimum.Prediction prediction, double[] values, Interval limits, double share) {
        this.prediction = prediction;
        this.values = values;
        this.limits = limits;
        this.share = share;
    }

    /** The response, with its mean and spread. */
    public Optimum.Prediction prediction() {
        return prediction;
    }

    /** The response's value in each part. The parts are in the same order for all responses of a study. */
    public double[] values() {
        return values.clone();
    }

    /** What the limits and the target's tolerance leave; all numbers if the response has neither. */
    public Interval limits() {
        return limits;
    }

    /** The share of the parts that keep the {@link #limits}. */
    public double shareWithinLimits() {
        return share;
    }
}
