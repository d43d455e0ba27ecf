package org.camber.core.shared.region;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.shared.text.Numbers;

/**
 * The values to which one input can be set.
 *
 * @param range within which it is to stay; a point if it is fixed
 * @param step it takes multiples of this; 0 for any value
 * @param levels its only values, in ascending order, if it has a list of them
 * @param categorical whether the values are indexes of levels, which have no order
 */
public record SettableValues(Interval range, double step, List<Double> levels, boolean categorical) {
    /** How far a quotient may miss a whole number by rounding. */
    private static final double SLACK = 1e-9;

    public static SettableValues of(DesignFactor factor) {
        return new SettableValues(
                factor.range(), factor.isCategorical() ? 1 : factor.step(), factor.levels(), factor.isCategorical());
    }

    public static List<SettableValues> of(List<DesignFactor> factors) {
        return factors.stream().map(SettableValues::of).toList();
    }

    public boolean isDiscrete() {
        return step > 0 || !levels.isEmpty();
    }

    /** Whether it can be set between its ends. */
    public boolean hasMiddle() {
        return !categorical && count() > 2;
    }

    /** How many values there are, which may be infinite. */
    public double count() {
        if (!levels.isEmpty()) {
            return levels.size();
        }
        return step > 0 ? last() - first() + 1 : range.isPoint() ? 1 : Double.POSITIVE_INFINITY;
    }

    private double first() {
        return Math.ceil(range.low() / step - SLACK);
    }

    private double last() {
        return Math.floor(range.high() / step + SLACK);
    }

    /** The value at a fraction from 0 to 1, of which each of a discrete input's values has an equal share. */
    public double at(double fraction) {
        if (!isDiscrete()) {
            return range.at(fraction);
        }
        return value(Math.max(0, Math.min(count() - 1, Math.floor(fraction * count()))));
    }

    /** A discrete input's value with an index, counted from 0. */
    public double value(double index) {
        return levels.isEmpty() ? range.clamp(multiple(first() + index)) : levels.get((int) index);
    }

    /** The index of a discrete input's nearest value. */
    public double index(double value) {
        return levels.isEmpty() ? Math.rint(value / step) - first() : levels.indexOf(nearest(value));
    }

    /** The values in a part of the range, if there are any. */
    public Optional<SettableValues> within(Interval part) {
        List<Double> left = levels.stream().filter(part::contains).toList();
        return range.intersection(part)
                .map(common -> new SettableValues(common, step, left, categorical))
                .filter(values -> values.count() >= 1 && left.isEmpty() == levels.isEmpty());
    }

    /** The inverse of {@link #at}. */
    public double fraction(double value) {
        if (!isDiscrete()) {
            return range.isPoint() ? 0.5 : (value - range.low()) / range.width();
        }
        return (index(value) + 0.5) / count();
    }

    /** The nearest value that can be set. One within the range stays within it. */
    public double nearest(double value) {
        if (!levels.isEmpty()) {
            return Collections.min(levels, Comparator.comparingDouble(level -> Math.abs(level - value)));
        }
        if (step == 0) {
            return value;
        }
        double index = Math.rint(value / step);
        return range.contains(value)
                ? range.clamp(multiple(Math.max(first(), Math.min(last(), index))))
                : multiple(index);
    }

    /** As {@link #nearest}; without a step, rounded to so many digits of the range, whose ends and middle stay. */
    public double rounded(double value, int digits) {
        if (isDiscrete() || value == range.low() || value == range.high()) {
            return nearest(value);
        }
        boolean middle = Math.abs(value - range.at(0.5)) < SLACK * range.width();
        double rounded = Numbers.roundWithin(value, range.width(), middle ? Math.max(digits, 9) : digits);
        return range.contains(value) ? range.clamp(rounded) : rounded;
    }

    /** The value for -1 at the range's low end and 1 at its high end. */
    public double decode(double coded) {
        return Math.abs(coded) <= 1 ? range.at((coded + 1) / 2) : range.at(0.5) + coded * range.width() / 2;
    }

    /** A multiple of the step as it is written: dividing by 10 gives 0.3, where multiplying by 0.1 does not. */
    private double multiple(double index) {
        double inverse = Math.rint(1 / step);
        if (step == Math.rint(step)) {
            return index * step + 0.0;
        }
        return (inverse * step == 1 ? index / inverse : Numbers.round(index * step, 14)) + 0.0;
    }

    /** The point at a fraction of each input's range, rounded to the given digits of that range. */
    public static double[] rounded(List<SettableValues> settables, double[] fractions, int digits) {
        double[] point = at(settables, fractions);
        Arrays.setAll(point, j -> settables.get(j).rounded(point[j], digits));
        return point;
    }

    /** The point at a fraction of each input's range. */
    public static double[] at(List<SettableValues> settables, double[] fractions) {
        double[] point = new double[fractions.length];
        Arrays.setAll(point, j -> settables.get(j).at(fractions[j]));
        return point;
    }
}
