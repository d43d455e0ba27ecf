package org.camber.reference.internal.grid;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.binding.Allowances;
import org.camber.core.shared.json.Json;
import org.camber.reference.internal.ViolationSearch;

/**
 * The smooth rearrangement in one input (Dette, Neumeyer and Pilz, Bernoulli 12, 2006). From values p on an even grid
 * and a bandwidth h it forms
 *
 * <pre>
 * F(u) = mean of G((u - p_i) / h)        G(v) = 1/2 + 3v/4 - v³/4 on [-1, 1], 0 below and 1 above
 * </pre>
 *
 * and predicts the inverse of F at the share of the input's range that lies below the point, or above it for a falling
 * curve. The ends overshoot the values by h. F never falls, whatever the values, and so neither does its inverse: that
 * is the proof of the trend, and gives the extremes on an interval at its ends. Other rules can only be searched.
 */
final class SmoothRearrangement implements Surface {
    /** A fixed number of halvings keeps even the rounded result monotone: each depends on one comparison. */
    private static final int HALVINGS = 56;

    private final Domain domain;
    private final double[] sorted;
    private final double bandwidth;
    private final boolean rises;
    private final Interval bounds;
    private final String origin;

    /**
     * A rearrangement, cut to some bounds.
     *
     * @param origin the description of the surface that the values come from
     */
    SmoothRearrangement(
            Domain domain, double[] values, double bandwidth, boolean rises, Interval bounds, String origin) {
        this.domain = domain;
        this.bandwidth = bandwidth;
        this.rises = rises;
        this.origin = origin;
        sorted = Arrays.stream(values).sorted().toArray();
        this.bounds = new Interval(bounds.clamp(inverse(0)), bounds.clamp(inverse(1)));
    }

    static SmoothRearrangement read(Json json, Domain domain) {
        Json.require("inputs", domain.size() == 1 && domain.input(0) instanceof Factor.Numeric);
        double[] values = json.numbers("values");
        Json.require("values", values.length >= 2 && values.length <= RegularGrid.MAX_VALUES);
        double bandwidth = json.number("bandwidth");
        Json.require(
                "bandwidth",
                bandwidth > 0 && Double.isFinite(Interval.spanning(values).width() + 4 * bandwidth));
        return new SmoothRearrangement(
                domain, values, bandwidth, json.flag("rises"), json.interval("bounds"), json.text("reference"));
    }

    @Override
    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("reference", origin);
        json.addProperty("rises", rises);
        json.add("bandwidth", Json.of(bandwidth));
        json.add("bounds", Json.of(bounds));
        json.add("values", Json.of(sorted));
        return json;
    }

    @Override
    public double predict(double... point) {
        Interval range = domain.input(0).range();
        double share = (rises ? point[0] - range.low() : range.high() - point[0]) / range.width();
        return Double.isNaN(share) ? share : bounds.clamp(inverse(share));
    }

    private double inverse(double share) {
        double low = sorted[0] - bandwidth;
        double high = sorted[sorted.length - 1] + bandwidth;
        if (share <= 0 || share >= 1) {
            return share <= 0 ? low : high;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = low / 2 + high / 2;
            if (count(middle) < share * sorted.length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** F times the number of values. */
    private double count(double u) {
        int found = Arrays.binarySearch(sorted, u - bandwidth);
        int below = found < 0 ? -found - 1 : found;
        double sum = 0;
        for (int i = below; i < sorted.length && sorted[i] < u + bandwidth; i++) {
            double v = (u - sorted[i]) / bandwidth;
            sum += 0.5 + v * (0.75 - 0.25 * v * v);
        }
        return below + sum;
    }

    @Override
    public int terms() {
        return sorted.length;
    }

    @Override
    public String description() {
        return "smooth rearrangement of a " + origin;
    }

    @Override
    public List<Verdict> check(List<Constraint> constraints, Progress progress) {
        return constraints.stream()
                .map(constraint -> decide(constraint, progress))
                .toList();
    }

    private Verdict decide(Constraint constraint, Progress progress) {
        Interval side = constraint.box().get(0);
        Interval limits = constraint.limits();
        if (constraint.derivative().isEmpty()) {
            return Verdict.worst(List.of(decideValue(constraint, side.low()), decideValue(constraint, side.high())));
        }
        Interval slopes = rises ? Interval.atLeast(0) : Interval.atMost(0);
        if (constraint.derivative().size() == 1 && limits.hull(slopes).equals(limits)) {
            return new Verdict.Proved();
        }
        // Where F is flattest, at the ends of a bump, its rounding moves the inverse by about the square root.
        double rounding = bandwidth * Math.sqrt(sorted.length * Math.ulp(1.0))
                + 4 * Math.ulp(Math.max(Math.abs(inverse(0)), Math.abs(inverse(1))));
        return ViolationSearch.search(this, domain, constraint, rounding, progress);
    }

    private Verdict decideValue(Constraint constraint, double end) {
        double value = predict(end);
        double amount = Math.abs(value - constraint.limits().clamp(value));
        return amount > 0.999 * Allowances.of(constraint, constraint.limits().clamp(value), domain)
                ? new Verdict.Violated(List.of(end), value, amount)
                : new Verdict.Proved();
    }
}
