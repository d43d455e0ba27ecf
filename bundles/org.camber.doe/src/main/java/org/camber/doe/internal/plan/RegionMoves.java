package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.design.DesignRequest;
import org.camber.core.rules.Condition;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.PseudoComponents;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Names;

/** The small changes by which a search takes a run from one allowed setting to another. Immutable. */
public final class RegionMoves {
    /** A range is tried at so many equal distances. */
    public static final int FINE = 20;

    /** An exchange of two components is tried at no more, since there are many pairs. */
    private static final int FINE_EXCHANGE = 10;

    private final FeasibleRegion region;
    private final List<FactorScale> scales;
    private final List<Integer> tied;
    private final List<SettableValues> amounts;
    private final double[][] grids;
    private final double[][] borders;
    private final List<Move> all = new ArrayList<>();

    /**
     * A change of one factor, or an exchange of one component for another.
     *
     * @param partner the component that gives what the factor gains; or else the factor itself
     * @param unit of which an exchanged amount is a multiple; 0 where one of the two has levels
     * @param round the component is tried at multiples of this, where it does not reach a bound
     */
    public record Move(int factor, int partner, double unit, double round) {
        public boolean changes(int other) {
            return other == factor || other == partner;
        }
    }

    /** In a region whose components all have steps or levels. */
    RegionMoves(DesignRequest request, FeasibleRegion region) {
        this.region = region;
        scales = FactorScale.of(request.factors());
        tied = RegionVertices.tiedFactors(region);
        amounts = region.settables();
        grids = scales.stream().map(RegionMoves::grid).toArray(double[][]::new);
        borders = IntStream.range(0, scales.size())
                .mapToObj(j -> borders(request, j))
                .toArray(double[][]::new);
        List<Integer> components = region.mixture().map(Components::inputs).orElse(List.of());
        double width =
                Blends.pseudoComponents(request).map(PseudoComponents::width).orElse(0.0);
        for (int j = 0; j < scales.size(); j++) {
            if (!components.contains(j)) {
                all.add(new Move(j, j, 0, 0));
            }
            for (int partner : components.subList(0, Math.max(0, components.indexOf(j)))) {
                all.add(
                        amounts.get(partner).levels().isEmpty()
                                ? exchange(j, partner, width)
                                : exchange(partner, j, width));
            }
        }
    }

    private Move exchange(int factor, int partner, double pseudoWidth) {
        SettableValues first = amounts.get(factor);
        SettableValues second = amounts.get(partner);
        if (!first.levels().isEmpty()) {
            return new Move(factor, partner, 0, 0);
        }
        double unit = Blends.commonMultiple(first.step(), second.step());
        double most = Math.min(
                        pseudoWidth,
                        Math.min(first.range().width(), second.range().width()))
                / 39;
        double power = NearestSettings.lastDigit(new Interval(0, most), 1);
        return new Move(factor, partner, unit, Math.max(unit, most >= 5 * power ? 5 * power : power));
    }

    private static boolean hasLevels(FactorScale scale) {
        return scale.settable().categorical() || !scale.settable().levels().isEmpty();
    }

    /** Evenly spaced values, or all of them for a factor with levels. */
    private static double[] grid(FactorScale scale) {
        return hasLevels(scale)
                ? IntStream.range(0, (int) scale.settable().count())
                        .mapToDouble(scale.settable()::value)
                        .toArray()
                : IntStream.rangeClosed(0, FINE)
                        .mapToDouble(i -> scale.rounded(scale.value(i / (double) FINE), DesignRegion.DIGITS))
                        .toArray();
    }

    /** The values at which a forbidden combination begins or ends. */
    private double[] borders(DesignRequest request, int factor) {
        FactorScale scale = scales.get(factor);
        return request.forbidden().stream()
                .flatMap(text -> Condition.parse(text).stream())
                .filter(condition -> !hasLevels(scale)
                        && Names.get(condition.name(), request.factors(), "factor")
                                .equals(request.factors().get(factor)))
                .flatMap(condition -> condition instanceof Condition.Within within
                        ? Stream.of(within.limits().low(), within.limits().high())
                        : Stream.empty())
                .filter(scale.settable().range()::contains)
                .mapToDouble(value -> scale.rounded(value, DesignRegion.DIGITS))
                .toArray();
    }

    public List<Move> all() {
        return Collections.unmodifiableList(all);
    }

    /**
     * The allowed points to which a move can take an allowed one: as far as it goes each way, and between.
     *
     * @param divisions 2, 4 or {@link #FINE}
     */
    public List<double[]> trials(double[] point, Move move, int divisions) {
        List<double[]> trials = new ArrayList<>();
        int factor = move.factor();
        boolean single = move.partner() == factor;
        for (double value : single ? values(point, factor, divisions) : amounts(point, move, divisions)) {
            double[] trial = point.clone();
            trial[factor] = value;
            if (!single) {
                double rest = point[factor] + point[move.partner()] - value;
                trial[move.partner()] = amount(move.partner(), rest);
                if (Math.abs(trial[move.partner()] - rest)
                        > 1e-12 * region.mixture().orElseThrow().total()) {
                    continue;
                }
            }
            if ((region.limits().isEmpty() && region.forbidden().isEmpty())
                    || region.brokenBy(trial).isEmpty()) {
                trials.add(trial);
            }
        }
        return trials;
    }

    private double amount(int component, double near) {
        return amounts.get(component).nearest(region.box().get(component).clamp(near));
    }

    private double[] values(double[] point, int factor, int divisions) {
        FactorScale scale = scales.get(factor);
        double[] grid = grids[factor];
        int stride = hasLevels(scale) ? 1 : FINE / divisions;
        int count = (grid.length - 1) / stride + 1;
        boolean limited = !hasLevels(scale) && tied.contains(factor);
        double[] values = Arrays.copyOf(borders[factor], borders[factor].length + count + (limited ? 3 : 0));
        for (int i = 0; i < count; i++) {
            values[borders[factor].length + i] = grid[i * stride];
        }
        if (limited) {
            Interval reach = reach(point, factor, factor);
            values[values.length - 3] = amountInside(scale, reach.low(), false);
            values[values.length - 2] = amountInside(scale, scale.between(reach, 0.5), false);
            values[values.length - 1] = amountInside(scale, reach.high(), true);
        }
        return values;
    }

    private static double amountInside(FactorScale scale, double end, boolean upper) {
        return scale.settable().nearest(scale.settable().range().clamp(scale.inwards(end, upper)));
    }

    private double[] amounts(double[] point, Move move, int divisions) {
        int factor = move.factor();
        if (move.unit() == 0) {
            return grids[factor];
        }
        Interval reach = reach(point, factor, move.partner());
        double from = point[factor];
        double fewest = Math.ceil((reach.low() - from) / move.unit() - 1e-6);
        double most = Math.floor((reach.high() - from) / move.unit() + 1e-6);
        int parts = Math.min(divisions, FINE_EXCHANGE);
        double[] amounts = new double[parts + (divisions == FINE ? 3 : 1)];
        for (int i = 0; i < amounts.length; i++) {
            // After the equal parts come the two nearest round amounts.
            double aim =
                    i <= parts ? reach.at(i / (double) parts) : from + (i == parts + 1 ? move.round() : -move.round());
            double units = Math.rint((Math.rint(aim / move.round()) * move.round() - from) / move.unit());
            amounts[i] = amount(
                    factor,
                    from
                            + move.unit()
                                    * (i == 0 ? fewest : i == parts ? most : Math.max(fewest, Math.min(most, units))));
        }
        return amounts;
    }

    /** The values that a factor can reach within the ranges and limits, while a partner that is another factor makes up for it. */
    Interval reach(double[] point, int factor, int partner) {
        double[] direction = new double[point.length];
        direction[partner] = -1;
        direction[factor] = 1;
        Interval chord = region.chord(point, direction);
        Interval range = region.box().get(factor);
        return new Interval(range.clamp(point[factor] + chord.low()), range.clamp(point[factor] + chord.high()));
    }

    /** An allowed point after random ones of some moves, which take its settings mostly to the ends and middles of their reach. */
    public double[] pushed(double[] start, List<Move> moves, Random random) {
        double[] point = start.clone();
        int first = random.nextInt(Math.max(1, moves.size()));
        boolean few = moves.size() <= 2 * point.length;
        for (int k = 0; k < Math.min(moves.size(), 2 * point.length); k++) {
            List<double[]> trials =
                    trials(point, moves.get(few ? (first + k) % moves.size() : random.nextInt(moves.size())), 2);
            point = trials.isEmpty() ? point : trials.get(random.nextInt(trials.size()));
        }
        return point;
    }
}
