package org.camber.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.rules.Rule;
import org.camber.core.shared.region.FeasibleRegion;

/** A surface's intervals, cut to the bounds that hold at each point. */
final class BoundedUncertainty implements Uncertainty {
    private final Surface surface;
    private final Uncertainty unbounded;
    private final List<Constraint> bounds;
    private final FeasibleRegion region;

    BoundedUncertainty(Model model, Uncertainty unbounded) {
        this.unbounded = unbounded;
        surface = model.surface();
        region = FeasibleRegion.of(model.domain());
        bounds = model.requirements().stream()
                .filter(requirement -> requirement.rule() instanceof Rule.Bound)
                .flatMap(requirement -> requirement.constraints(model.domain()).stream())
                .toList();
    }

    @Override
    public Interval mean(double[] point, double level) {
        return cut(unbounded.mean(point, level), point, true);
    }

    @Override
    public Interval newRun(double[] point, double level) {
        return cut(unbounded.newRun(point, level), point, false);
    }

    @Override
    public double quantile(double[] point, double probability) {
        double quantile = unbounded.quantile(point, probability);
        return possible(point).clamp(quantile);
    }

    /** What would fall beyond a bound lies on it. */
    @Override
    public double cumulativeProbability(double[] point, double value) {
        Interval possible = possible(point);
        if (value < possible.low() || value >= possible.high()) {
            return value < possible.low() ? 0 : 1;
        }
        return unbounded.cumulativeProbability(point, value);
    }

    @Override
    public double runDeviation(double[] point) {
        return unbounded.runDeviation(point);
    }

    private Interval possible(double[] point) {
        return cut(Interval.ALL, point, false);
    }

    @Override
    public Optional<Joint> joint(List<double[]> points) {
        return unbounded.joint(points);
    }

    /** A known value bounds the mean only. Single runs still scatter around it. */
    private Interval cut(Interval interval, double[] point, boolean ofMean) {
        if (bounds.isEmpty() || region.brokenBy(point).isPresent()) {
            return interval;
        }
        Interval ends = interval;
        for (Constraint bound : bounds) {
            if ((ofMean || !bound.limits().isPoint()) && covers(bound, point)) {
                ends = new Interval(
                        bound.limits().clamp(ends.low()), bound.limits().clamp(ends.high()));
            }
        }
        // A model that does not enforce a bound exactly may itself lie beyond it.
        double value = ends.equals(interval) ? Double.NaN : surface.predict(point);
        return Double.isFinite(value) ? ends.hull(Interval.point(value)) : ends;
    }

    private static boolean covers(Constraint bound, double[] point) {
        return IntStream.range(0, point.length).allMatch(j -> bound.box().get(j).contains(point[j]));
    }
}
