package org.camber.core.model;

import org.camber.core.Interval;

/** Intervals around a surface's predictions. A level is a probability, such as 0.95. */
public interface Uncertainty {
    /** Where the mean of many runs at this point lies. */
    Interval mean(double[] point, double level);

    /** Where one new run at this point falls. */
    Interval newRun(double[] point, double level);
}
