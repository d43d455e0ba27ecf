package org.camber.solver.shared.surface;

import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Maps a quantity's range to [-1, 1], evenly or by the logarithm of its distance from an origin. The ends map exactly.
 *
 * @param origin for a logarithmic scale, a value outside the range: 0 for the plain logarithm
 */
public record UnitScale(Interval range, OptionalDouble origin) implements LinkFunction {
    /** Leaves values as they are, as the level indexes of a categorical input need. */
    public static final UnitScale IDENTITY = even(new Interval(-1, 1));

    /** A bound on the rounding error of a unit coordinate, relative to the larger of its size and 1. */
    static final double UNIT_ERROR = 64 * Vectors.ROUNDOFF;

    public UnitScale {
        if (range.isPoint()
                || Double.isInfinite(range.width())
                || (origin.isPresent() && !allowsLogarithm(range, origin.getAsDouble()))) {
            throw new IllegalArgumentException("No scale for " + range);
        }
    }

    public static UnitScale even(Interval range) {
        return new UnitScale(range, OptionalDouble.empty());
    }

    public static UnitScale logarithmic(Interval range, double origin) {
        return new UnitScale(range, OptionalDouble.of(origin));
    }

    /** A logarithm is well conditioned where one end is clearly farther from the origin than the other. */
    public static boolean allowsLogarithm(Interval range, double origin) {
        double ratio = (range.high() - origin) / (range.low() - origin);
        return ratio > 0 && Double.isFinite(ratio) && Math.max(ratio, 1 / ratio) >= 1.2;
    }

    @Override
    public boolean isLinear() {
        return origin.isEmpty();
    }

    @Override
    public Interval image() {
        if (isLinear()) {
            return Interval.ALL;
        }
        return radius() > 0 ? Interval.atLeast(origin.getAsDouble()) : Interval.atMost(origin.getAsDouble());
    }

    @Override
    public double curvatureRatio(double u) {
        return logarithmic() ? radius() : 0;
    }

    @Override
    public boolean logarithmic() {
        return origin.isPresent();
    }

    /** The distance from the origin on a logarithmic scale, negative beyond the origin; 1 on an even scale. */
    public double distance(double x) {
        return logarithmic() ? Math.signum(radius()) * (x - origin.getAsDouble()) : 1;
    }

    /** NaN where there is no logarithm: at the origin, and beyond it. */
    @Override
    public double toUnit(double x) {
        if (logarithmic()) {
            double log = logRatio(x);
            return log == Double.NEGATIVE_INFINITY ? Double.NaN : log / radius() - 1;
        }
        return ((x - range.low()) - (range.high() - x)) / range.width();
    }

    @Override
    public double fromUnit(double u) {
        if (logarithmic()) {
            return origin.getAsDouble() + (range.low() - origin.getAsDouble()) * Math.exp((u + 1) * radius());
        }
        return range.low() + (u + 1) * radius();
    }

    /** How much the quantity, or its logarithm, grows with one unit. Negative with the origin above the range. */
    @Override
    public double radius() {
        return (logarithmic() ? logRatio(range.high()) : range.width()) / 2;
    }

    /** The quantity, or its logarithm, at 0. */
    @Override
    public double centre() {
        return (logarithmic() ? Math.log(distance(range.low())) : range.low()) + radius();
    }

    /** How fast the quantity grows with the unit coordinate, at a value. */
    @Override
    public double jacobian(double x) {
        return Math.abs(radius()) * distance(x);
    }

    /** The same at a unit coordinate. It keeps its digits where the value lies close to an origin other than 0. */
    @Override
    public double jacobianAtUnit(double u) {
        return Math.abs(radius()) * (logarithmic() ? distance(range.low()) * Math.exp((u + 1) * radius()) : 1);
    }

    private double logRatio(double x) {
        double to = x - origin.getAsDouble();
        double from = range.low() - origin.getAsDouble();
        double ratio = to / from;
        return ratio == Double.POSITIVE_INFINITY ? Math.log(Math.abs(to)) - Math.log(Math.abs(from)) : Math.log(ratio);
    }
}
