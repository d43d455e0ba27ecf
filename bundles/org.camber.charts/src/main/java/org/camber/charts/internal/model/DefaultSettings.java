package org.camber.charts.internal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.InputSettings;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.text.Numbers;

/** Where charts hold the inputs that the user has not set, in a domain whose region cuts its box. */
public final class DefaultSettings {

    /** The middle of the ranges must keep this share of a sum's range from its limit. */
    private static final double MIN_MARGIN = 0.05;

    private static final int SAMPLES = 64;

    private static final Map<Domain, List<Double>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private DefaultSettings() {}

    /** The middle of the ranges if that lies well inside the region, and otherwise a point that does. */
    public static List<Double> of(Domain domain) {
        return KNOWN.computeIfAbsent(
                domain, key -> Arrays.stream(find(key)).boxed().toList());
    }

    private static double[] find(Domain domain) {
        FeasibleRegion region = FeasibleRegion.of(domain);
        double[] plain = domain.inputs().stream()
                .mapToDouble(InputSettings.MIDDLE::value)
                .toArray();
        return inside(
                domain,
                region,
                region.mixture()
                        .flatMap(components -> components.between(plain, domain.box()))
                        .orElse(plain));
    }

    /** The point itself unless a limit or a forbidden combination shuts it out, and moving the inputs that are open can mend that. */
    public static double[] mended(Domain domain, double[] point, List<Integer> open) {
        FeasibleRegion region = FeasibleRegion.of(domain)
                .within(IntStream.range(0, point.length)
                        .mapToObj(j -> open.contains(j) ? domain.input(j).range() : Interval.point(point[j]))
                        .toList());
        return region.brokenBy(point).isEmpty()
                ? point
                : Optional.of(inside(domain, region, point))
                        .filter(region::contains)
                        .orElse(point);
    }

    private static double[] inside(Domain domain, FeasibleRegion region, double[] middle) {
        double[] start = region.limits().stream().allMatch(limit -> limit.margin(middle) >= MIN_MARGIN)
                ? middle
                : region.centre().map(centre -> centred(region, middle, centre)).orElse(middle);
        if (region.contains(start)) {
            return start;
        }
        // A forbidden combination is in the way. Another level is the smallest change, and else one input's other end.
        Stream<double[]> moved = IntStream.range(0, domain.size())
                .boxed()
                .filter(j -> !domain.isComponent(j))
                .sorted(Comparator.comparing(j -> domain.input(j) instanceof Factor.Numeric))
                .flatMap(j -> Arrays.stream(ProfileTrace.positions(
                                domain.input(j), domain.input(j).range(), 9))
                        .boxed()
                        .sorted(Comparator.comparingDouble(value -> Math.abs(value - start[j])))
                        .map(value -> {
                            double[] point = start.clone();
                            point[j] = value;
                            return point;
                        }));
        return moved.filter(region::contains)
                .findFirst()
                .or(() -> region.sample(SAMPLES, 1).stream().findFirst())
                .orElse(start);
    }

    /** The middle, with the inputs that the sums name at the centre. */
    private static double[] centred(FeasibleRegion region, double[] middle, double[] centre) {
        double[] point = middle.clone();
        for (int j = 0; j < point.length; j++) {
            int input = j;
            if (!region.box().get(j).isPoint()
                    && region.linearLimits().stream()
                            .anyMatch(limit -> limit.weights().get(input) != 0)) {
                point[j] = Numbers.roundWithin(centre[j], region.box().get(j).width(), 4);
            }
        }
        return region.mixture()
                .map(components -> components.filled(
                        point,
                        components.inputs().stream()
                                .filter(j -> !region.box().get(j).isPoint())
                                .toList()))
                .orElse(point);
    }
}
