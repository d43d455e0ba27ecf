package org.camber.core.shared.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Writes numbers with a decimal point, whatever the locale. */
public final class Numbers {
    private static final double MIN_PLAIN = 1e-5;
    private static final double MAX_PLAIN = 1e15;

    private Numbers() {}

    /** Text that reads back as exactly this value: {@code 3}, {@code 0.25}, {@code 1e-9}. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < MAX_PLAIN) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        return text.indexOf('E') < 0 ? text : write(new BigDecimal(text));
    }

    /** The value to four significant digits, for people to read. Digits before the point are all kept. */
    public static String brief(double value) {
        double size = Math.abs(value);
        return size >= 1e4 && size < 1e9 ? exact(Math.rint(value)) : exact(round(value, 4));
    }

    /** A value among others that span the given range, with the digits that tell it from them. */
    public static String within(double value, double range) {
        return exact(roundWithin(value, range, 4));
    }

    /** Rounds to the decimal place of the last of so many significant digits of the range. */
    public static double roundWithin(double value, double range, int digits) {
        if (!Double.isFinite(value) || !(range > 0) || Double.isInfinite(range)) {
            return value;
        }
        int places = digits - 1 - (int) Math.floor(Math.log10(range));
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** Rounds to so many significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** The number with the fewest digits within a distance of a value. */
    public static double shortest(double value, double distance) {
        if (Math.abs(value) <= distance) {
            return 0;
        }
        return IntStream.rangeClosed(1, 15)
                .mapToDouble(digits -> round(value, digits))
                .filter(rounded -> Math.abs(rounded - value) <= distance)
                .findFirst()
                .orElse(value);
    }

    private static String write(BigDecimal value) {
        BigDecimal trimmed = value.stripTrailingZeros();
        double size = Math.abs(value.doubleValue());
        return size >= MIN_PLAIN && size < MAX_PLAIN
                ? trimmed.toPlainString()
                : trimmed.toString().replace("E+", "e").replace('E', 'e');
    }
}
