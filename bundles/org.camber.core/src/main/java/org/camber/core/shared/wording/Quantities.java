package org.camber.core.shared.wording;

import java.math.BigDecimal;
import java.util.Locale;
import org.camber.core.Interval;
import org.camber.core.model.Response;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Named;

/** Writes a model's values and errors with the digits and units that a reader needs. */
public final class Quantities {
    private Quantities() {}

    /** A value of the response, with the digits that its range calls for, and at least three. */
    public static String amount(Response response, double value) {
        double range = response.range().width();
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        Interval measured = response.range();
        boolean far = size > 10 * range + Math.abs(measured.low()) + Math.abs(measured.high());
        double rounded = far
                ? Numbers.round(value, 4)
                : Numbers.roundWithin(value, size < 1e-9 * range ? range : Math.min(range, 10 * size), 4);
        // As on a chart's axes, where a row of zeros would have to be counted.
        return size >= 1e7 && (far || range >= 1e6) ? scientific(BigDecimal.valueOf(rounded)) : Numbers.exact(rounded);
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

    /** An error to three digits, with its unit, which no line break parts from it. */
    public static String error(double error, Response response) {
        return Numbers.exact(Numbers.round(error, 3)) + unit(response).replace(' ', '\u00A0');
    }

    public static String r2(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }
}
