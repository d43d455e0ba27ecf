package org.camber.charts.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.core.Interval;
import org.camber.core.fit.Predictions;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Surface;
import org.camber.core.shared.region.FeasibleRegion;

/**
 * What a model does over its whole domain, from a fixed sample. It is worked out once for each surface, so that axes
 * neither move nor cost anything while a setting is dragged.
 *
 * @param ranking the inputs' indexes by their total effect, the greatest first
 * @param reach the range that holds the runs, the predictions and most of their intervals
 * @param cutsRanges whether the region ends before an input's range does, along some input from some point
 */
public record DomainSample(List<Integer> ranking, Interval reach, boolean cutsRanges) {
    private static final int POINTS = 128;

    /**
     * An extreme prediction may stretch the axis by this many ranges of the measured response, but must not flatten all
     * curves.
     */
    private static final double FARTHEST = 0.5;

    private static final Map<Surface, DomainSample> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    public static DomainSample of(Model model) {
        DomainSample sample = KNOWN.get(model.surface());
        if (sample == null) {
            sample = take(model);
            KNOWN.put(model.surface(), sample);
        }
        return sample;
    }

    /** So many inputs' indexes: first those named, then the most influential, with numeric ones before others. One component of a mixture is left to make up its total. */
    public static List<Integer> axes(Model model, List<String> names, int count) {
        Domain domain = model.domain();
        List<Integer> all = ranked(model, names);
        Optional<Integer> spared = all.stream().filter(domain::isComponent).reduce((first, second) -> second);
        return all.stream()
                .filter(j -> !spared.equals(Optional.of(j)))
                .limit(count)
                .toList();
    }

    /** All inputs' indexes in that order. */
    public static List<Integer> ranked(Model model, List<String> names) {
        Domain domain = model.domain();
        Stream<Integer> ranked = of(model).ranking().stream()
                .sorted(Comparator.comparing(j -> domain.input(j) instanceof Factor.Categorical));
        return Stream.concat(names.stream().map(domain::indexOf).filter(j -> j >= 0), ranked)
                .distinct()
                .toList();
    }

    /** So many points that are spread evenly over the region's part of a box, if it has one. */
    static List<double[]> draw(Domain domain, List<Interval> box, int count) {
        if (domain.region().cutsBox()) {
            return FeasibleRegion.of(domain).within(box).sample(count, 1);
        }
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> IntStream.range(0, domain.size())
                        .mapToDouble(j -> domain.input(j) instanceof Factor.Categorical
                                ? box.get(j).low()
                                        + random.nextInt((int) box.get(j).width() + 1)
                                : box.get(j).at(random.nextDouble()))
                        .toArray())
                .limit(count)
                .toList();
    }

    /** A point with one input moved towards a value as far as the region allows, and a mixture's other components in proportion. */
    private static double[] moved(FeasibleRegion region, double[] point, int input, double value) {
        double reached = region.stated().cutsBox() ? region.reach(point, input).clamp(value) : value;
        double[] plain = point.clone();
        plain[input] = reached;
        double[] moved = region.mixture()
                .filter(components -> components.contains(input))
                .map(components -> components.withComponent(point, input, reached))
                .orElse(plain);
        Arrays.setAll(moved, j -> region.box().get(j).clamp(moved[j]));
        return region.contains(moved) ? moved : point;
    }

    private static DomainSample take(Model model) {
        Domain domain = model.domain();
        Interval measured = domain.response().range();
        FeasibleRegion region = FeasibleRegion.of(domain);
        List<double[]> drawn = draw(domain, domain.box(), 2 * POINTS);
        double[] effects = new double[domain.size()];
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i + 1 < drawn.size(); i += 2) {
            double[] point = drawn.get(i);
            double[] other = drawn.get(i + 1);
            double value = model.predict(point);
            for (int j = 0; j < point.length; j++) {
                double change = (model.predict(moved(region, point, j, other[j])) - value) / measured.width();
                effects[j] += Double.isFinite(change) ? change * change : 0;
            }
            points.add(point);
        }
        double[] start = points.isEmpty() ? InputSettings.MIDDLE.point(domain) : points.get(0);
        for (int sign = -1; sign <= 1; sign += 2) {
            points.add(localExtreme(model, region, start, sign));
        }
        PredictionSeries predictions = PredictionSeries.of(model, points, Predictions.Band.MEAN);
        Interval values = AxisScale.span(Arrays.stream(predictions.values())).hull(measured);
        Interval ends = AxisScale.span(
                DoubleStream.concat(Arrays.stream(predictions.low()), Arrays.stream(predictions.high())));
        Interval reach = predictions.hasBand()
                ? values.hull(ends).intersection(widened(values, 0.2)).orElseThrow()
                : values;
        Interval allowed = widened(measured, FARTHEST);
        Interval signed = measured.low() >= 0 ? new Interval(Math.max(0, allowed.low()), allowed.high()) : allowed;
        return new DomainSample(
                IntStream.range(0, effects.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(j -> -effects[j]))
                        .toList(),
                reach.intersection(signed).orElseThrow(),
                !region.forbidden().isEmpty()
                        || !region.limits().isEmpty()
                        || IntStream.range(0, domain.size())
                                .filter(domain::isComponent)
                                .anyMatch(j -> domain.input(j).range().width()
                                        < (1 - 1e-6)
                                                * region.mixture().orElseThrow().total()));
    }

    /** Moves one input at a time to where the response is highest, or lowest: a sample alone misses the corners. */
    private static double[] localExtreme(Model model, FeasibleRegion region, double[] start, int sign) {
        double[] best = start;
        double height = sign * model.predict(best);
        for (int step = 0; step < 2 * start.length; step++) {
            int input = step % start.length;
            for (double value : ProfileTrace.positions(
                    model.domain().input(input), model.domain().input(input).range(), 7)) {
                double[] moved = moved(region, best, input, value);
                double reached = sign * model.predict(moved);
                if (reached > height) {
                    height = reached;
                    best = moved;
                }
            }
        }
        return best;
    }

    private static Interval widened(Interval range, double share) {
        return new Interval(range.low() - share * range.width(), range.high() + share * range.width());
    }
}
