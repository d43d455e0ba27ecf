package org.camber.core.shared.region;

import java.math.BigDecimal;
import java.util.Arrays;

/** By how much the amounts of a blend, as they are written, may miss its total. */
public final class BlendRounding {

    /** A blend that misses the total by up to this share is still taken for one, and scaled. */
    public static final double MAX_SCALED = 0.02;

    /** A miss of this share of the total is always taken for rounding. */
    private static final double NEGLIGIBLE = 0.002;

    /** No amount is taken to be rounded more coarsely than to this share of the total. */
    private static final double COARSEST = 0.01;

    private BlendRounding() {}

    /** Whether rounding the amounts, or cutting their digits off, explains their sum. */
    public static boolean explains(double[] amounts, double total) {
        double miss = Arrays.stream(amounts).sum() - total;
        if (Math.abs(miss) <= NEGLIGIBLE * total) {
            return true;
        }
        double lastDigits = Arrays.stream(amounts)
                .filter(amount -> amount != 0 && Double.isFinite(amount))
                .map(amount -> Math.min(COARSEST * total, lastDigit(amount)))
                .sum();
        return Math.abs(miss) <= (miss < 0 ? 1 : 0.5) * lastDigits + 1e-12 * total;
    }

    /** Whether the amounts are near enough to the total to be scaled to it. */
    public static boolean isScalable(double[] amounts, double total) {
        return Math.abs(Arrays.stream(amounts).sum() / total - 1) <= MAX_SCALED + 1e-12 || explains(amounts, total);
    }

    private static double lastDigit(double amount) {
        return Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(amount).stripTrailingZeros().scale()));
    }
}
