package org.camber.core.shared.region;

import org.camber.core.Interval;

/** Distances from limits. */
public final class Margins {
    private Margins() {}

    /** How far all values from low to high lie inside the limits; negative if one lies outside. */
    public static double inside(Interval limits, double low, double high) {
        return Math.min(low - limits.low(), limits.high() - high);
    }
}
