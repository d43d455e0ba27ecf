package org.camber.solver.shared.surface;

import org.camber.core.Interval;

/**
 * A value that is uncertain on the link's scale, plus an error on the response's own scale. Each quantile's distance from the
 * median joins those of the two parts as the sides of a right triangle (Zou and Donner's recovery of variance estimates). That is
 * exact where either part is missing, or the link is linear.
 *
 * @param centre the median, in the polynomial's units
 * @param onLink the standard deviation in those units
 * @param onResponse the standard deviation of the error, in the response's unit
 */
record ContinuousPredictive(LinkFunction link, double centre, double onLink, double onResponse, StudentT student)
        implements PredictiveDistribution {
    /** No probability that matters lies beyond so many standard deviations, even with one degree of freedom. */
    private static final double FAR = 1e12;

    @Override
    public Interval interval(double level) {
        double t = student.quantile((1 + level) / 2);
        double low = at(-t);
        double high = at(t);
        return Double.isNaN(low) || Double.isNaN(high) ? Interval.ALL : Interval.spanning(low, high);
    }

    @Override
    public double quantile(double probability) {
        return at(student.quantile(probability));
    }

    @Override
    public double cumulativeProbability(double value) {
        if (Double.isNaN(at(0))) {
            return Double.NaN;
        }
        if (value < at(-FAR) || value >= at(FAR)) {
            return value < at(0) ? 0 : 1;
        }
        if (link.isLinear()) {
            return student.cumulativeProbability((value - at(0)) / Math.hypot(link.radius() * onLink, onResponse));
        }
        double unit = link.toUnit(value);
        if (onResponse == 0 && !Double.isNaN(unit)) {
            return student.cumulativeProbability((unit - centre) / onLink);
        }
        double low = -Math.log(2 * FAR);
        double high = -low;
        while (high - low > 1e-9) {
            double middle = (low + high) / 2;
            if (at(Math.sinh(middle)) <= value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return student.cumulativeProbability(Math.sinh(low));
    }

    /** The response so many standard deviations from the median. */
    private double at(double t) {
        if (!Double.isFinite(centre + onLink)) {
            return Double.NaN;
        }
        double moved = response(centre + t * onLink);
        if (onResponse == 0) {
            return moved;
        }
        double median = response(centre);
        return median + Math.signum(t) * Math.hypot(moved - median, t * onResponse);
    }

    /** An inverse grows without end towards its pole, and stays there. */
    private double response(double unit) {
        double response = link.fromUnit(unit);
        return Double.isNaN(response) ? Double.POSITIVE_INFINITY : response;
    }
}
