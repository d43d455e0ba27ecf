package org.camber.solver.shared.surface;

import java.util.HashMap;
import java.util.Map;
import org.camber.core.Interval;

/**
 * A count, or a share of successes, whose mean is normal on the link's scale. That normal distribution is split into five narrower
 * ones at the nodes of a Gauss-Hermite rule. Each of them makes a negative binomial or beta-binomial distribution of the same
 * mean and variance, so the mixture stays smooth where the uncertain mean outweighs the scatter.
 */
final class DiscretePredictive implements PredictiveDistribution {
    private static final double[] NODES = {-2.8569700138728, -1.3556261799743, 0, 1.3556261799743, 2.8569700138728};
    private static final double[] WEIGHTS = {
        0.0112574113277, 0.2220759220056, 8.0 / 15, 0.2220759220056, 0.0112574113277
    };

    /** The standard deviations between the parts and within each, as shares of the whole one. */
    private static final double BETWEEN = 0.8;

    private static final double WITHIN = 0.6;

    /** Means are cut here, so that their squares stay finite. */
    static final double MAX_MEAN = 1e100;

    /** A large count's quantile is found to this share of the scatter, not to the last event. */
    private static final double RESOLUTION = 1e-4;

    /** The number of trials, or infinity for counts. */
    private final double trials;

    /** The trials or units of which the response is the mean. */
    private final double units;

    private final double[] means = new double[NODES.length];

    /** For counts the variance over the mean, less 1; for shares the correlation of two trials. */
    private final double[] excesses = new double[NODES.length];

    private final Map<Double, Double> known = new HashMap<>();

    /**
     * @param centre the median of the mean, in the polynomial's units
     * @param deviation its standard deviation in those units
     * @param shares whether the units are trials, each with one event at most
     */
    DiscretePredictive(
            LinkFunction link, double centre, double deviation, double dispersion, double units, boolean shares) {
        this.units = units;
        trials = shares ? units : Double.POSITIVE_INFINITY;
        double step = Math.sqrt(3) * WITHIN * deviation;
        for (int i = 0; i < NODES.length; i++) {
            double node = centre + BETWEEN * deviation * NODES[i];
            double low = mean(link, node - step);
            double middle = mean(link, node);
            double high = mean(link, node + step);
            double mean = (low + 4 * middle + high) / 6;
            double variance = (square(low - mean) + 4 * square(middle - mean) + square(high - mean)) / 6;
            means[i] = mean;
            if (isCount()) {
                excesses[i] = dispersion - 1 + (variance > 0 ? units * variance / mean : 0);
            } else {
                double own = trials > 1 ? Math.min(1, (dispersion - 1) / (trials - 1)) : 0;
                excesses[i] =
                        own + (variance > 0 ? (1 - own) * Math.min(1, variance / Math.abs(mean * (1 - mean))) : 0);
            }
        }
    }

    private double mean(LinkFunction link, double unit) {
        double mean = link.fromUnit(unit);
        double most = isCount() ? MAX_MEAN : 1;
        return Double.isNaN(mean) ? most : Math.max(0, Math.min(most, mean));
    }

    private static double square(double value) {
        return value * value;
    }

    private boolean isCount() {
        return Double.isInfinite(trials);
    }

    private double response(double count) {
        return count / units;
    }

    /**
     * Whole numbers cannot hold a level exactly, and equal tails would hold far more. So the coarser end takes the tail that is
     * nearest to its half, and the other end brings the whole nearest to the level.
     */
    @Override
    public Interval interval(double level) {
        double tail = (1 - level) / 2;
        double low = count(tail);
        double high = count(1 - tail);
        if (mass(low) > mass(high)) {
            low = Math.min(high, nearest(tail, tail / 2) + 1);
            high = Math.max(low, nearest(atMost(low - 1) + level, -tail));
        } else {
            high = Math.max(low, nearest(1 - tail, -tail / 2));
            low = Math.min(high, nearest(atMost(high) - level, tail) + 1);
        }
        return new Interval(response(low), response(high));
    }

    /**
     * The count, from -1 on, whose cumulative probability is nearest to a target.
     *
     * @param allowance how far it may lie above the target if positive, or below it if negative
     */
    private double nearest(double target, double allowance) {
        double count = count(target);
        double over = atMost(count) - target;
        double under = target - atMost(count - 1);
        boolean lower = allowance > 0 ? under < over || over > allowance : under < over && under <= -allowance;
        return lower ? count - 1 : count;
    }

    @Override
    public double quantile(double probability) {
        return response(count(probability));
    }

    @Override
    public double cumulativeProbability(double value) {
        double count = Math.rint(value * units);
        return atMost(response(count) <= value ? count : count - 1);
    }

    private double mass(double count) {
        return atMost(count) - atMost(count - 1);
    }

    /** The least count with at least this cumulative probability. The search widens from Cornish and Fisher's guess, and then halves. */
    private double count(double probability) {
        double mean = 0;
        for (int i = 0; i < NODES.length; i++) {
            mean += WEIGHTS[i] * units * means[i];
        }
        double variance = 0;
        for (int i = 0; i < NODES.length; i++) {
            double own = isCount() ? 1 + excesses[i] : (1 - means[i]) * (1 + (trials - 1) * excesses[i]);
            variance += WEIGHTS[i] * (units * means[i] * own + square(units * means[i] - mean));
        }
        double deviation = Math.sqrt(Math.abs(variance));
        // Tukey's approximation to the normal quantile.
        double z = 4.91 * (Math.pow(probability, 0.14) - Math.pow(1 - probability, 0.14));
        double skew = (2 * variance / (mean * (1 - mean / trials)) - 1) * (1 - 2 * mean / trials);
        double guess = mean + z * deviation + (z * z - 1) * skew / 6;
        double high = guess > 0 ? Math.min(trials, Math.rint(guess)) : 0;
        double low = high;
        double step = Math.max(1, Math.floor(deviation / 30 + high * 1e-12));
        for (; atMost(high) < probability && high < trials; step *= 3) {
            low = high;
            high = Math.min(trials, high + step);
        }
        for (; low >= 0 && atMost(low) >= probability; step *= 3) {
            high = low;
            low = Math.max(-1, low - step);
        }
        while (high - low > Math.max(1, Math.max(4 * Math.ulp(high), RESOLUTION * Math.min(high, deviation)))) {
            double between = Math.floor((low + high) / 2);
            if (atMost(between) >= probability) {
                high = between;
            } else {
                low = between;
            }
        }
        return high;
    }

    private double atMost(double count) {
        if (count < 0 || count >= trials) {
            return count < 0 ? 0 : 1;
        }
        return known.computeIfAbsent(count, k -> {
            double sum = 0;
            double total = 0;
            for (int i = 0; i < NODES.length; i++) {
                total += WEIGHTS[i];
                sum += WEIGHTS[i]
                        * (isCount()
                                ? DiscreteTails.negativeBinomial(k, units * means[i], excesses[i])
                                : DiscreteTails.betaBinomial(k, trials, means[i], excesses[i]));
            }
            return sum / total;
        });
    }
}
