package org.camber.doe.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Region;
import org.camber.core.shared.region.BlendRounding;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;

/**
 * The amounts in which a design blends a mixture's components. One without a step or levels is given a fine decimal step, so that
 * every blend adds up to the total exactly as it is printed.
 */
public final class Blends {
    /** No such step is finer than this share of the total. */
    private static final double FINEST = 1e-8;

    private Blends() {}

    private static Optional<Components> components(DesignRequest request) {
        return request.mixture()
                .map(mixture -> Components.of(
                        mixture,
                        request.factors().stream().map(DesignFactor::factor).toList()));
    }

    /** From the lower bounds, each raised to what the other components' upper bounds leave of the total. */
    public static Optional<PseudoComponents> pseudoComponents(DesignRequest request) {
        List<Interval> box = request.factors().stream().map(DesignFactor::range).toList();
        return components(request).map(components -> {
            double excess = components.inputs().stream()
                            .mapToDouble(j -> box.get(j).high())
                            .sum()
                    - components.total();
            return new PseudoComponents(
                    components,
                    box.stream()
                            .map(range -> Math.max(range.low(), range.high() - excess))
                            .toList());
        });
    }

    /**
     * The request's existing runs, with any blends scaled to the total.
     *
     * @throws InputException if one misses it by more than rounding
     */
    public static List<double[]> existing(DesignRequest request) {
        List<double[]> points = request.existing().stream().map(Points::array).toList();
        return components(request)
                .map(components -> points.stream()
                        .map(point -> {
                            if (!BlendRounding.isScalable(
                                    components.inputs().stream()
                                            .mapToDouble(j -> point[j])
                                            .toArray(),
                                    components.total())) {
                                throw new InputException("The components of an existing run add up to "
                                        + Numbers.brief(components.sum(point)) + ", not to "
                                        + Numbers.exact(components.total())
                                        + ". Correct that run or exclude it, or state the total that the runs have.");
                            }
                            return components.normalised(point);
                        })
                        .toList())
                .orElse(points);
    }

    /** The request's region, in which each component has a step or levels. Its bounds must be able to reach the total. */
    static Region withSteps(DesignRequest request) {
        Region region = request.region();
        for (PseudoComponents pseudo : pseudoComponents(request).stream().toList()) {
            List<DesignFactor> components = pseudo.components().inputs().stream()
                    .map(request.factors()::get)
                    .toList();
            double step = fineStep(components, pseudo);
            for (DesignFactor component : components) {
                region = SettableValues.of(component).isDiscrete() ? region : region.withStep(component.name(), step);
            }
        }
        return region;
    }

    /** A power of ten that divides the total, the steps, and all bounds that are not written with many digits. */
    private static double fineStep(List<DesignFactor> components, PseudoComponents pseudo) {
        double total = pseudo.components().total();
        double narrowest = components.stream()
                .mapToDouble(component -> 10 * component.range().width())
                .reduce(pseudo.width(), Math::min);
        int usual = 3 - (int) Math.floor(Math.log10(0.999 * narrowest));
        int places = Math.max(usual, places(total));
        for (DesignFactor component : components) {
            for (double exact : Stream.concat(Stream.of(component.step()), component.levels().stream())
                    .toList()) {
                places = Math.max(places, places(exact));
            }
            for (double bound :
                    List.of(component.range().low(), component.range().high())) {
                places = places(bound) <= usual + 2 ? Math.max(places, places(bound)) : places;
            }
        }
        return BigDecimal.ONE
                .movePointLeft(Math.min(places, (int) -Math.ceil(Math.log10(FINEST * total))))
                .doubleValue();
    }

    private static int places(double value) {
        return value == 0
                ? Integer.MIN_VALUE
                : BigDecimal.valueOf(value).stripTrailingZeros().scale();
    }

    /** The least amount that is a multiple of two steps. */
    static double commonMultiple(double first, double second) {
        return BigDecimal.valueOf(first)
                .multiply(BigDecimal.valueOf(second))
                .divide(commonDivisor(BigDecimal.valueOf(first), BigDecimal.valueOf(second)), MathContext.DECIMAL64)
                .doubleValue();
    }

    private static BigDecimal commonDivisor(BigDecimal first, BigDecimal second) {
        return second.signum() == 0 ? first : commonDivisor(second, first.remainder(second));
    }

    /** The fault of a request whose steps and levels cannot make the total. */
    static InputException totalMissed(DesignRequest request) {
        Components components = components(request).orElseThrow();
        List<Double> steps = components.inputs().stream()
                .map(j -> request.factors().get(j).step())
                .toList();
        BigDecimal total = BigDecimal.valueOf(components.total());
        BigDecimal divisor = steps.stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, Blends::commonDivisor);
        String start = "On their steps, the components cannot add up to " + Numbers.exact(components.total());
        if (steps.contains(0.0) || total.remainder(divisor).signum() == 0) {
            return new InputException(start
                    + " within their bounds. Use finer steps, widen the bounds, or let one component take any value.");
        }
        BigDecimal below = total.subtract(total.remainder(divisor));
        return new InputException(start + ": the nearest sums are " + Numbers.exact(below.doubleValue()) + " and "
                + Numbers.exact(below.add(divisor).doubleValue())
                + ". Take one of those as the total, or give a component the step "
                + Numbers.exact(commonDivisor(divisor, total).doubleValue()) + ".");
    }
}
