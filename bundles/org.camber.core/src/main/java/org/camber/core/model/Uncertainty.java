package org.camber.core.model;

import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;

/** Intervals around a surface's predictions. A level is a probability, such as 0.95. */
public interface Uncertainty {
    /** Where the mean of many runs at this point lies. */
    Interval mean(double[] point, double level);

    /** Where one new run at this point falls. */
    Interval newRun(double[] point, double level);

    /**
     * The value that a new run at this point stays at or below with a probability: 0.5 gives the median. By default it is an end
     * of the interval for a new run that leaves out equal tails.
     */
    default double quantile(double[] point, double probability) {
        return IntervalInversion.quantile(this, point, probability);
    }

    /**
     * The probability that a new run at this point gives this value or a lower one. For a count, the probability of a value below
     * 3 is that of {@code Math.nextDown(3.0)}. By default it is found from the quantiles.
     */
    default double cumulativeProbability(double[] point, double value) {
        return IntervalInversion.cumulativeProbability(this, point, value);
    }

    /**
     * The standard deviation of single runs around the true mean at this point. More runs would not lessen it. By default it is
     * the noise of {@link #joint}, or else what the interval for a new run has beyond that for the mean.
     */
    default double runDeviation(double[] point) {
        return IntervalInversion.runDeviation(this, point);
    }

    /** How the surface's errors at these points go together, if the method can tell. Next runs are chosen by it. */
    default Optional<Joint> joint(List<double[]> points) {
        return Optional.empty();
    }

    /** Second moments at some points, which go by their indexes, in the response's unit squared. */
    interface Joint {
        /** The covariance of the surface's errors at two points. */
        double covariance(int first, int second);

        /** The variance of one run around the true surface. */
        double noise(int point);
    }
}
