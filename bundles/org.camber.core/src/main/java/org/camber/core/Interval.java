package org.camber.core;

import java.util.Optional;
import org.camber.core.shared.text.Numbers;

/** The numbers from {@code low} to {@code high}, both included. Either end may be infinite. */
public record Interval(double low, double high) {
    /** Every number. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        if (!(low <= high)) {
            throw new IllegalArgumentException("No interval: " + low + " to " + high);
        }
        // Records tell -0.0 from 0.0.
        low += 0.0;
        high += 0.0;
    }

    public static Interval point(double value) {
        return new Interval(value, value);
    }

    public static Interval atLeast(double low) {
        return new Interval(low, Double.POSITIVE_INFINITY);
    }

    public static Interval atMost(double high) {
        return new Interval(Double.NEGATIVE_INFINITY, high);
    }

    /** From the least to the greatest of the values, of which there must be one. */
    public static Interval spanning(double... values) {
        double low = values[0];
        double high = values[0];
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Interval(low, high);
    }

    public double width() {
        return high - low;
    }

    public boolean isPoint() {
        return low == high;
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** The value at a fraction of the way from low to high. The ends are hit exactly. */
    public double at(double fraction) {
        return fraction >= 1 ? high : clamp(low + fraction * width());
    }

    /** The number in this interval that is nearest to the value. */
    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    public Optional<Interval> intersection(Interval other) {
        double from = Math.max(low, other.low);
        double to = Math.min(high, other.high);
        return from <= to ? Optional.of(new Interval(from, to)) : Optional.empty();
    }

    /** The smallest interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** As the rule language writes it: {@code 890..905}, or {@code 895} for a point. */
    @Override
    public String toString() {
        return isPoint() ? Numbers.exact(low) : Numbers.exact(low) + ".." + Numbers.exact(high);
    }
}
