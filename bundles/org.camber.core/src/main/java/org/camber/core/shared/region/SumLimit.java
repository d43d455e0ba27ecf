package org.camber.core.shared.region;

import java.util.List;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;

/**
 * A limit on a sum of inputs that have known ranges.
 *
 * @param unit the width of the sum's range, in which margins are measured
 * @param slack by how much rounding may take the sum beyond the limit
 */
public record SumLimit(LinearLimit limit, double unit, double slack) {
    /** The slack, as a share of the sizes of the sum's terms. */
    private static final double ROUNDING = 1e-13;

    public static SumLimit of(LinearLimit limit, List<Interval> ranges) {
        double unit = 0;
        double size = 0;
        for (int j = 0; j < ranges.size(); j++) {
            double weight = Math.abs(limit.weights().get(j));
            Interval range = ranges.get(j);
            unit += weight * range.width();
            size += weight * (Math.abs(range.low()) + Math.abs(range.high()));
        }
        return new SumLimit(limit, unit, ROUNDING * size);
    }

    /** How far a point lies inside the limit, in units; negative outside. */
    public double margin(double[] point) {
        double sum = limit.sum(point);
        return margin(sum, sum);
    }

    /** The least margin of any point in a box. */
    public double margin(List<Interval> box) {
        Interval span = span(box);
        return margin(span.low(), span.high());
    }

    private double margin(double low, double high) {
        return (Margins.inside(limit.limits(), low, high) + slack) / unit;
    }

    /** Whether any point of a box keeps the limit. */
    public boolean canHold(List<Interval> box) {
        Interval span = span(box);
        // With the ends exchanged, each side of the limit is judged where the sum is most in its favour.
        return margin(/* low= */ span.high(), /* high= */ span.low()) >= 0;
    }

    /** The values that the sum takes in a box. */
    public Interval span(List<Interval> box) {
        double low = 0;
        double high = 0;
        for (int j = 0; j < box.size(); j++) {
            double weight = limit.weights().get(j);
            low += weight * (weight > 0 ? box.get(j).low() : box.get(j).high());
            high += weight * (weight > 0 ? box.get(j).high() : box.get(j).low());
        }
        return new Interval(low, high);
    }
}
