package org.camber.core.shared.wording;

import java.math.BigDecimal;
import java.util.Locale;
import org.camber.core.Interval;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;

/** Writes a model's values and errors with the digits and units that a reader needs. */
public final class Quantities {
    /** A value below this share of the response's range may be the rounding error of a 0. */
    private static final double ROUNDING = 1e-9;

    /** How far a p value lies below this tells a reader nothing. */
    private static final double MIN_P = 1e-4;

    private Quantities() {}

    /**
     * A value of the response, with the digits that its range calls for, and at least three. Where all measured values are
     * positive, so is any prediction on a logarithmic scale, and none is too small to have digits.
     */
    public static String amount(Response response, double value) {
        double range = response.range().width();
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        Interval measured = response.range();
        boolean far = size > 10 * range + Math.abs(measured.low()) + Math.abs(measured.high());
        boolean zero = size < ROUNDING * range && !(value > 0 && measured.low() > 0);
        double rounded = far
                ? Numbers.round(value, 4)
                : Numbers.roundWithin(value, zero ? range : Math.min(range, 10 * size), 4);
        // As on a chart's axes, where a row of zeros would have to be counted.
        return size >= 1e7 && (far || range >= 1e6) ? scientific(BigDecimal.valueOf(rounded)) : Numbers.exact(rounded);
    }

    /** The ends of a prediction's interval: "2.41 to 3.73". */
    public static String interval(Response response, double low, double high) {
        return amount(response, low) + " to " + amount(response, high);
    }

    /** The name of an interval that holds single runs with a probability: "95 % of new runs". */
    public static String newRuns(double level) {
        return Numbers.brief(100 * level) + " % of new runs";
    }

    /** A range of settings with all its digits: "1 to 5", or "3" for a point. */
    public static String span(Interval range) {
        return Numbers.exact(range.low()) + (range.isPoint() ? "" : " to " + Numbers.exact(range.high()));
    }

    /** As in {@code 2.5e7}. */
    public static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A unit as it follows a number: after a space, unless it is the degree of an angle. */
    public static String unit(Named quantity) {
        return quantity.unit().isEmpty() || quantity.unit().equals("°") ? quantity.unit() : " " + quantity.unit();
    }

    /** A model's error, to three digits. */
    public static String error(double error) {
        return Numbers.exact(Numbers.round(error, 3));
    }

    /** The same with its unit, which no line break parts from it. */
    public static String error(double error, Response response) {
        return error(error) + unit(response).replace(' ', '\u00A0');
    }

    public static String r2(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }

    /** A probability in per cent, which never claims certainty. */
    public static String chance(double chance) {
        return (chance > 0.99 ? "over 99" : chance < 0.01 ? "under 1" : String.valueOf(Math.round(100 * chance)))
                + " %";
    }

    /** "p = 0.031", or "p &lt; 0.0001". */
    public static String pStatement(double p) {
        return (p < MIN_P ? "p < " : "p = ") + Numbers.brief(Math.max(p, MIN_P));
    }

    /** A cell of a method's own tables, such as an analysis of variance. */
    public static String cell(Column column, int row) {
        if (!(column instanceof NumberColumn numbers) || column.isMissing(row)) {
            return column.text(row);
        }
        double value = numbers.value(row);
        return column.name().equals("p") && value < MIN_P ? "<" + Numbers.brief(MIN_P) : Numbers.brief(value);
    }
}
