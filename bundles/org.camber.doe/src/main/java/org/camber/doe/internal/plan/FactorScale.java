package org.camber.doe.internal.plan;

import java.util.List;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Numbers;

/**
 * The values of one factor, with its scale.
 *
 * @param logarithmic whether equal distances are equal ratios
 */
public record FactorScale(SettableValues settable, boolean logarithmic) {
    /** A computed value of a logarithmic factor keeps so many significant digits, and more in a narrow range. */
    private static final int SIGNIFICANT = 3;

    public static List<FactorScale> of(List<DesignFactor> factors) {
        return factors.stream()
                .map(factor -> new FactorScale(SettableValues.of(factor), factor.logarithmic()))
                .toList();
    }

    /** Where a value lies, from 0 at the low end of the range to 1 at its high end. */
    public double position(double value) {
        Interval range = settable.range();
        return logarithmic
                ? Math.log(value / range.low()) / Math.log(range.high() / range.low())
                : (value - range.low()) / range.width();
    }

    /** The value at a position from 0 to 1, without regard to steps. */
    public double value(double position) {
        return between(settable.range(), position);
    }

    /** The value at a position within a part of the range. */
    double between(Interval part, double position) {
        return logarithmic && position < 1
                ? part.clamp(part.low() * Math.pow(part.high() / part.low(), position))
                : part.at(position);
    }

    /** A value for a uniform fraction from 0 to 1. Each of a list of levels has an equal share. */
    public double draw(double fraction) {
        return logarithmic && settable.levels().isEmpty() ? value(fraction) : settable.at(fraction);
    }

    /** The nearest value that can be set. Without steps it has so many digits of the range, or few significant ones if logarithmic. */
    public double rounded(double value, int digits) {
        if (!logarithmic || settable.isDiscrete()) {
            return settable.rounded(value, digits);
        }
        double position = position(value);
        if (Math.abs(position) < 1e-9 || Math.abs(position - 1) < 1e-9) {
            return value(Math.rint(position));
        }
        double rounded = Numbers.round(value, significantDigits());
        return settable.range().contains(value) ? settable.range().clamp(rounded) : rounded;
    }

    private int significantDigits() {
        double span = Math.log(settable.range().high() / settable.range().low());
        return SIGNIFICANT + (int) Math.max(0, -Math.floor(Math.log10(2 * span)));
    }

    /** The step, or else the unit of the last digit of a readable value near the given one. */
    double unitAt(double value) {
        if (settable.step() > 0) {
            return settable.step();
        }
        return logarithmic
                ? NearestSettings.lastDigit(new Interval(0, value), significantDigits())
                : NearestSettings.lastDigit(settable.range(), 4);
    }

    /** The readable value nearest to an end of an interval, on its inner side. */
    double inwards(double end, boolean upper) {
        double unit = unitAt(end);
        double multiple = upper ? Math.floor(end / unit + 1e-9) : Math.ceil(end / unit - 1e-9);
        return new SettableValues(settable.range(), unit, settable.levels(), false).nearest(multiple * unit);
    }
}
