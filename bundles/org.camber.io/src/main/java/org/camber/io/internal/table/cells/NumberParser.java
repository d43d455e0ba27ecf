package org.camber.io.internal.table.cells;

/** Reads a number as it is written with a given decimal mark, correctly rounded. */
public final class NumberParser {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long ROOM_FOR_A_DIGIT = 100_000_000_000_000_000L;
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;
    private static final int MAX_LENGTH = 400;
    private static final int NO_EXPONENT = Integer.MIN_VALUE;

    private NumberParser() {}

    /**
     * The value, or NaN if the text is no finite number. Thousands may be separated, in groups of exactly three, by the
     * other mark, a space or an apostrophe.
     */
    public static double parse(String text, char mark) {
        int length = text.length();
        if (length == 0 || length > MAX_LENGTH) {
            return Double.NaN;
        }
        boolean negative = isMinus(text.charAt(0));
        int start = negative || text.charAt(0) == '+' ? 1 : 0;
        long digits = 0;
        double tail = 0;
        double place = 1;
        int scale = 0;
        int run = 0;
        int whole = -1;
        char separator = 0;
        int at = start;
        for (; at < length; at++) {
            char c = text.charAt(at);
            int digit = digit(c);
            if (digit >= 0) {
                run++;
                if (digits < ROOM_FOR_A_DIGIT) {
                    digits = digits * 10 + digit;
                } else {
                    place /= 10;
                    tail += digit * place;
                    scale++;
                }
            } else if (whole < 0 && c == mark) {
                whole = run;
                run = 0;
            } else if (whole < 0 && separatesThousands(c)) {
                if (separator == 0 ? digits == 0 || run > 3 : c != separator || run != 3) {
                    return Double.NaN;
                }
                separator = c;
                run = 0;
            } else {
                break;
            }
        }
        int decimals = whole < 0 ? 0 : run;
        int lastGroup = whole < 0 ? run : whole;
        int exponent = at == length ? 0 : exponent(text, at);
        if (lastGroup + decimals == 0
                || exponent == NO_EXPONENT
                || (separator != 0 && (lastGroup != 3 || at < length))
                || (mark == ',' && whole >= 0 && decimals == 0)) {
            return Double.NaN;
        }
        double value = scaled(digits, tail, scale - decimals + exponent);
        if (Double.isNaN(value)) {
            value = slowly(text.substring(start, at), mark, exponent);
        }
        return Double.isInfinite(value) ? Double.NaN : negative ? -value : value;
    }

    public static int digit(char c) {
        if (c >= '0' && c <= '9') {
            return c - '0';
        }
        return c < 0x80 ? -1 : Character.digit(c, 10);
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '\u2212' || (c >= '\u2010' && c <= '\u2013') || c == '\uff0d';
    }

    private static boolean separatesThousands(char c) {
        return c == ',' || c == '.' || c == '\'' || c == '\u2019' || Character.isSpaceChar(c);
    }

    /** Reads the rest as {@code E-03}. Fortran's {@code D-03} needs its sign, or the label 1D2 would be a number. */
    private static int exponent(String text, int from) {
        char letter = Character.toUpperCase(text.charAt(from));
        int at = from + 1;
        boolean negative = at < text.length() && isMinus(text.charAt(at));
        boolean signed = negative || text.startsWith("+", at);
        at += signed ? 1 : 0;
        if (at == text.length() || text.length() - at > 4 || !(letter == 'E' || (letter == 'D' && signed))) {
            return NO_EXPONENT;
        }
        int exponent = 0;
        for (; at < text.length(); at++) {
            int digit = digit(text.charAt(at));
            if (digit < 0) {
                return NO_EXPONENT;
            }
            exponent = exponent * 10 + digit;
        }
        return negative ? -exponent : exponent;
    }

    /**
     * (digits + tail) · 10^exponent, or NaN where this fast path cannot be sure of the rounding. Up to 2^53 one
     * operation on exact operands rounds correctly. Beyond, a fused multiply-add gives that operation's error exactly,
     * and the corrected result stands if a margin far above the correction's own error does not change it.
     */
    private static double scaled(long digits, double tail, int exponent) {
        if (Math.abs(exponent) >= POWERS.length) {
            return Double.NaN;
        }
        double power = POWERS[Math.abs(exponent)];
        double high = (double) digits;
        double rough = exponent < 0 ? high / power : high * power;
        if (digits <= EXACT_IN_A_DOUBLE) {
            return rough;
        }
        double low = (double) (digits - (long) high) + tail;
        double correction = exponent < 0
                ? (Math.fma(-rough, power, high) + low) / power
                : Math.fma(high, power, -rough) + low * power;
        double margin = 1e-9 * Math.ulp(rough);
        double value = rough + (correction + margin);
        return value == rough + (correction - margin) ? value : Double.NaN;
    }

    private static double slowly(String mantissa, char mark, int exponent) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < mantissa.length(); at++) {
            char c = mantissa.charAt(at);
            if (c == mark) {
                plain.append('.');
            } else if (digit(c) >= 0) {
                plain.append(digit(c));
            }
        }
        return Double.parseDouble(plain.append('e').append(exponent).toString());
    }
}
