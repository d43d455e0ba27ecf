package org.camber.core.model;

import java.util.List;
import org.camber.core.Interval;

/** The distribution of a new run, recovered from intervals that leave out equal tails. */
final class IntervalInversion {
    /** The level of one standard deviation to either side of a normal distribution's mean. */
    private static final double ONE_DEVIATION = 0.6826894921370859;

    /** Intervals are asked for only at levels this far from 0 and 1. */
    private static final double MARGIN = 1e-9;

    /** So many halvings find a probability to seven decimals. */
    private static final int HALVINGS = 24;

    private IntervalInversion() {}

    static double quantile(Uncertainty uncertainty, double[] point, double probability) {
        double level = Math.max(MARGIN, Math.min(1 - MARGIN, Math.abs(2 * probability - 1)));
        Interval ends = uncertainty.newRun(point, level);
        if (probability == 0.5) {
            return (ends.low() + ends.high()) / 2;
        }
        return probability < 0.5 ? ends.low() : ends.high();
    }

    static double cumulativeProbability(Uncertainty uncertainty, double[] point, double value) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (uncertainty.quantile(point, middle) <= value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high == 1 ? 1 : low;
    }

    static double runDeviation(Uncertainty uncertainty, double[] point) {
        return Math.sqrt(uncertainty
                .joint(List.of(point))
                .map(joint -> joint.noise(0))
                .orElseGet(() -> {
                    double run = uncertainty.newRun(point, ONE_DEVIATION).width() / 2;
                    double mean = uncertainty.mean(point, ONE_DEVIATION).width() / 2;
                    return Math.max(0, run * run - mean * mean);
                }));
    }
}
