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
