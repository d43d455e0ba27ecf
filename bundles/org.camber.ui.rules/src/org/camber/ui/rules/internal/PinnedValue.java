package org.camber.ui.rules.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.charts.CurvePoint;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.ResponseKind;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.text.Numbers;

/**
 * A place on a curve, as a rule can name it.
 *
 * @param settings one for each input
 * @param limits the first proposal for the response there
 */
record PinnedValue(Domain domain, List<Double> settings, Interval limits) {
    /** The share of the response's range that "about" allows to either side. */
    private static final double ABOUT = 0.04;

    private static final int DIGITS = 3;

    /** With round settings where those lie in the region, and with limits that the response can take. */
    static PinnedValue at(CurvePoint point, ResponseKind kind) {
        Domain domain = point.domain();
        double[] exact =
                point.settings().stream().mapToDouble(Double::doubleValue).toArray();
        double[] settings = IntStream.of(DIGITS, 2 * DIGITS)
                .mapToObj(digits -> rounded(domain, exact, digits))
                .filter(FeasibleRegion.of(domain)::contains)
                .findFirst()
                .orElse(exact);
        Interval measured = domain.response().range();
        Interval possible = switch (kind) {
            case MEASUREMENT -> Interval.ALL;
            case COUNT -> Interval.atLeast(0);
            case PROPORTION -> new Interval(0, 1);
        };
        double value = possible.clamp(point.value());
        // A response that spans decades is known relative to its size.
        double spare = measured.low() > 0 && value > 0
                ? Math.min(ABOUT * measured.width(), value / 4)
                : ABOUT * measured.width();
        return new PinnedValue(
                domain,
                Arrays.stream(settings).boxed().toList(),
                new Interval(
                        possible.clamp(Numbers.shortest(value - spare, spare / 3)),
                        possible.clamp(Numbers.shortest(value + spare, spare / 3))));
    }

    /** A small value keeps its digits, since its input may span decades. */
    private static double[] rounded(Domain domain, double[] point, int digits) {
        double[] rounded = IntStream.range(0, point.length)
                .mapToDouble(j -> domain.input(j) instanceof Factor.Numeric input
                        ? input.range()
                                .clamp(Numbers.roundWithin(
                                        point[j], Math.min(input.range().width(), 10 * Math.abs(point[j])), digits))
                        : point[j])
                .toArray();
        return implied(domain)
                .map(last -> Components.of(domain.region().mixture().orElseThrow(), domain.inputs())
                        .filled(rounded, List.of(last)))
                .orElse(rounded);
    }

    /** The component that makes up a mixture's total. A rule that named it too could miss that total by rounding. */
    private static Optional<Integer> implied(Domain domain) {
        return IntStream.range(0, domain.size())
                .filter(domain::isComponent)
                .boxed()
                .reduce((first, second) -> second);
    }

    /** The rule that the response lies within some limits here. */
    Rule.Bound rule(Interval within) {
        return new Rule.Bound(
                List.of(domain.response().name()),
                within,
                IntStream.range(0, domain.size())
                        .filter(j -> !implied(domain).equals(Optional.of(j)))
                        .mapToObj(this::condition)
                        .toList());
    }

    private Condition condition(int index) {
        Factor input = domain.input(index);
        return input instanceof Factor.Categorical
                ? new Condition.OneOf(input.name(), List.of(input.describe(settings.get(index))))
                : new Condition.Within(input.name(), Interval.point(settings.get(index)), false, "");
    }
}
