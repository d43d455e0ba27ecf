package org.camber.doe.internal.kinds;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.DesignCapability;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.core.shared.region.SobolPoints;
import org.camber.doe.internal.plan.Blends;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.FactorScale;

/**
 * The first points of Sobol's sequence that lie in the region, shifted by the seed. More runs with the same seed extend the same
 * design. A mixture's coordinates are spread evenly over the simplex of its pseudo-components, or over the ranges of all components
 * but the widest, whichever is smaller.
 */
public final class SobolDesign extends BuiltInDesignKind {
    private static final int DIGITS = 4;

    /** So many points are tried for each run. */
    private static final int MAX_TRIES = 2000;

    public SobolDesign() {
        super("sobol", "Sobol", "Fills the region evenly, and can be extended run by run.");
    }

    @Override
    public Set<DesignCapability> capabilities() {
        return LatinHypercube.anyRegion();
    }

    @Override
    public Layout generate(DesignRequest request, Progress progress) {
        List<FactorScale> scales = FactorScale.of(request.factors());
        int runs = request.runs().orElse(2 * Integer.highestOneBit(8 * scales.size() - 1));
        DesignRegion region = new DesignRegion(request);
        Optional<BinaryOperator<double[]>> blending = Blends.pseudoComponents(request)
                .map(pseudo -> blending(pseudo, region.feasible().box()));
        List<double[]> points = SobolPoints.sequence(scales.size(), request.seed())
                .limit((long) MAX_TRIES * runs)
                .map(unit -> {
                    progress.checkCancelled();
                    double[] point = IntStream.range(0, unit.length)
                            .mapToDouble(j -> scales.get(j).draw(unit[j]))
                            .toArray();
                    return blending.isEmpty() ? point : blending.get().apply(unit, point);
                })
                .filter(region.feasible()::contains)
                .flatMap(point -> region.settled(point, DIGITS).stream())
                .limit(runs)
                .toList();
        if (points.size() < runs) {
            throw new InputException(
                    "The region is too small a part of the ranges for Sobol's points to find it. Take latin-hypercube, which fills any region.");
        }
        return Layout.of(
                "Sobol sequence" + (region.isLimited() ? " within the region" : ""),
                points,
                LatinHypercube.model(request, runs));
    }

    /** Sets a point's components from its coordinates in the unit cube. The widest makes up the rest. */
    private static BinaryOperator<double[]> blending(PseudoComponents pseudo, List<Interval> box) {
        Components mixture = pseudo.components();
        IntFunction<Interval> reach = j -> new Interval(
                pseudo.span(j).low(), Math.min(pseudo.span(j).high(), box.get(j).high()));
        int widest = Collections.max(
                mixture.inputs(), Comparator.comparingDouble(j -> reach.apply(j).width()));
        List<Integer> others =
                mixture.inputs().stream().filter(j -> j != widest).toList();
        List<Interval> reaches = others.stream().map(reach::apply).toList();
        boolean simplex = IntStream.range(0, others.size())
                        .mapToDouble(
                                k -> pseudo.width() / (k + 1) / reaches.get(k).width())
                        .reduce(1, (a, b) -> a * b)
                <= 1;
        return (unit, point) -> {
            double left = 1;
            for (int k = 0; k < others.size(); k++) {
                int j = others.get(k);
                // Of what is left, one of m + 1 components takes a share with the distribution Beta(1, m).
                double share = left * (1 - Math.pow(1 - unit[j], 1.0 / (others.size() - k)));
                point[j] = simplex ? pseudo.span(j).at(share) : reaches.get(k).at(unit[j]);
                left -= share;
            }
            point[widest] += mixture.total() - mixture.sum(point);
            return point;
        };
    }
}
