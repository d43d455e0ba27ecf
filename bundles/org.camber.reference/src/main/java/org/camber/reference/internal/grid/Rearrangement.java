package org.camber.reference.internal.grid;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.model.Domain;
import org.camber.core.model.Options;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;

/** Makes a reference model monotone by putting its values in order: {@link SmoothRearrangement}, or else {@link SortingRearrangement}. */
public final class Rearrangement extends Monotonisation {
    /** The default bandwidth is at least this share of the response's range, and the ends overshoot by as much. */
    private static final double MIN_BANDWIDTH = 0.005;

    private static final Option.Numeric BANDWIDTH = new Option.Numeric(
            "bandwidth",
            "Bandwidth",
            "For one input: how far each value is smeared, in the response's unit. The ends overshoot by as much.",
            "just enough for a smooth curve",
            new Interval(1e-100, 1e100),
            false);

    /** A rearrangement that can start from any of these methods, and by default from the first. */
    public Rearrangement(List<Method> references) {
        super(references, BANDWIDTH);
    }

    @Override
    public String id() {
        return "rearrangement";
    }

    @Override
    public String label() {
        return "Sorted values";
    }

    @Override
    public String whenToUse() {
        return "For comparison: another method's model, with its values sorted to follow your trends.";
    }

    @Override
    public String description() {
        return "Another method's model with its values sorted into monotone order.";
    }

    /**
     * Sorting part of a line would undo the order along another axis. So a trend must span every input that has one,
     * and must not meet its opposite.
     */
    @Override
    RequiredTrends requiredTrends(List<Requirement> requirements, RegularGrid grid) {
        RequiredTrends all = RequiredTrends.of(requirements, grid, trend -> true);
        Predicate<Trend> whole = trend -> spans(trend, trend.axis(), grid);
        List<Trend> candidates = all.trends().stream().filter(whole).toList();
        return RequiredTrends.of(
                requirements,
                grid,
                whole.and(trend -> candidates.stream()
                        .allMatch(other -> spans(trend, other.axis(), grid) && !opposes(trend, other, grid))));
    }

    private static boolean spans(Trend trend, int axis, RegularGrid grid) {
        return trend.block().first(axis) == 0
                && trend.block().last(axis) == grid.lattice().size(axis) - 1;
    }

    private static boolean opposes(Trend a, Trend b, RegularGrid grid) {
        return a.axis() == b.axis()
                && a.rises() != b.rises()
                && IntStream.range(0, grid.lattice().axes())
                        .allMatch(axis -> a.block().first(axis) <= b.block().last(axis)
                                && b.block().first(axis) <= a.block().last(axis));
    }

    @Override
    Surface surface(
            Sampled sampled, RequiredTrends requiredTrends, Options options, Remarks remarks, Progress progress) {
        Domain domain = sampled.grid.domain();
        OptionalDouble given = BANDWIDTH.in(options);
        if (domain.size() > 1 || requiredTrends.trends().isEmpty()) {
            if (given.isPresent()) {
                remarks.warn("The bandwidth is not used: only a single input with a trend is rearranged smoothly.");
            }
            return sampled.monotonised(requiredTrends, SortingRearrangement::rearrange, progress);
        }
        double bandwidth = given.orElseGet(() -> bandwidth(sampled.values, domain));
        remarks.note("The bandwidth is " + Numbers.exact(bandwidth) + ".");
        boolean rises = requiredTrends.trends().get(0).rises();
        return new SmoothRearrangement(
                domain, sampled.values, bandwidth, rises, requiredTrends.bounds(), sampled.origin);
    }

    /** Below half the widest gap between the values, the curve would jump. */
    private static double bandwidth(double[] values, Domain domain) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double bandwidth = MIN_BANDWIDTH * domain.response().range().width();
        for (int i = 1; i < sorted.length; i++) {
            bandwidth = Math.max(bandwidth, sorted[i] - sorted[i - 1]);
        }
        return Numbers.round(bandwidth, 2);
    }

    @Override
    public Surface read(JsonObject json, Domain domain) {
        Json keys = new Json(json);
        return ShiftedSurface.read(
                keys.has("bandwidth") ? SmoothRearrangement.read(keys, domain) : StepFunction.read(keys, domain),
                keys,
                domain);
    }
}
