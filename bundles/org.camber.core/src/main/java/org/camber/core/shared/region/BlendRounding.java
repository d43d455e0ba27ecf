package org.camber.core.shared.region;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;

/** By how much the amounts of a blend, as they are written, may miss its total. */
public final class BlendRounding {

    /** A blend that misses the total by up to this share is still taken for one, and scaled. */
    public static final double MAX_SCALED = 0.02;

    /** A miss of this share of the total is always taken for rounding. */
    private static final double NEGLIGIBLE = 0.002;

    /** No amount is taken to be rounded more coarsely than to this share of the total. */
    private static final double COARSEST = 0.01;

    /** Amounts at their range's end stay as they are, if the others make up this share of the blend. */
    private static final double ADJUSTABLE = 0.25;

    private BlendRounding() {}

    /** Whether the amounts add up to the total but for the last bits. */
    public static boolean isExact(double[] amounts, double total) {
        return Math.abs(Arrays.stream(amounts).sum() - total) <= 1e-12 * total;
    }

    /**
     * The amounts scaled to the total. A bound of 50 does not become one of 49.995.
     *
     * @param ranges one for each amount
     */
    public static double[] scaled(double[] amounts, List<Interval> ranges, double total) {
        double all = Arrays.stream(amounts).sum();
        if (isExact(amounts, total) || !(all > 0)) {
            return amounts.clone();
        }
        IntPredicate inner = j ->
                amounts[j] != ranges.get(j).low() && amounts[j] != ranges.get(j).high();
        double movable = IntStream.range(0, amounts.length)
                .filter(inner)
                .mapToDouble(j -> amounts[j])
                .sum();
        boolean keepsEnds = movable >= ADJUSTABLE * all && isScalable(amounts, total);
        double factor = 1 + (total - all) / (keepsEnds ? movable : all);
        return IntStream.range(0, amounts.length)
                .mapToDouble(j -> keepsEnds && !inner.test(j) ? amounts[j] : Numbers.round(amounts[j] * factor, 15))
                .toArray();
    }

    /** As in "add up to 1.44" or "add up to between 0.9 and 1.44". */
    public static String addUpTo(DoubleStream sums) {
        Interval span = Interval.spanning(sums.map(sum -> Numbers.round(sum, 6)).toArray());
        return "add up to" + (span.isPoint() ? " " + span : Phrases.of(span));
    }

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
