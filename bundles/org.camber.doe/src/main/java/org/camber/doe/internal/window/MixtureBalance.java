package org.camber.doe.internal.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.Margins;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.runs.Points;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.internal.space.StudyRegion;

/**
 * In a window, one component of each mixture makes up the rest of the total, and the others have ranges. So every corner of those
 * ranges is a blend. The balance's own side is what results, and the blends in the whole box are just those of the window.
 */
final class MixtureBalance {

    /** Where steps do not divide each other, a side may reach so many of its values from the anchor. */
    private static final int MAX_REACH = 2000;

    private static final int CELLS = 4000;

    /** Each costs a search of its own. */
    private static final int MAX_ALTERNATIVES = 3;

    private final StudyRegion region;
    private final Map<Integer, Components> balances = new TreeMap<>();

    /** The limits and each balance's range, in terms of the other inputs. */
    private final List<SumLimit> limits;

    /** Takes the components with the finest steps, and of those the one that has the most room at some settings. */
    MixtureBalance(SearchSpace space, double[] near) {
        this(space, near, j -> false);
    }

    private MixtureBalance(SearchSpace space, double[] near, IntPredicate preferred) {
        region = space.region();
        List<Interval> ranges = space.inputs().stream().map(Factor::range).toList();
        List<SumLimit> all = new ArrayList<>(region.limits());
        for (Components mixture : region.mixtures()) {
            mixture.inputs().stream()
                    .filter(j -> region.given(j).count() > 1)
                    .min(Comparator.comparing((Integer j) -> !preferred.test(j))
                            .thenComparingDouble(j -> spacing(region.given(j)))
                            .thenComparingDouble(j -> -Margins.inside(room(j), near[j], near[j])))
                    .ifPresent(balance -> {
                        balances.put(balance, mixture);
                        List<Double> weights = IntStream.range(0, near.length)
                                .mapToObj(j -> j == balance ? 1.0 : 0.0)
                                .toList();
                        SumLimit total = SumLimit.of(mixture.asLimit(space.inputs()), ranges);
                        all.add(new SumLimit(
                                new LinearLimit("", weights, room(balance)),
                                ranges.get(balance).width(),
                                total.slack()));
                    });
        }
        limits = all.stream().map(this::substituted).toList();
    }

    /** The other choices of one balance with which it can stay on its steps, the widest range first. */
    List<MixtureBalance> alternatives(SearchSpace space, double[] near) {
        return region.mixtures().stream()
                .flatMap(mixture ->
                        mixture.inputs().stream().filter(j -> !balances.containsKey(j) && canBalance(j, mixture)))
                .sorted(Comparator.comparingDouble(j -> -room(j).width()))
                .limit(MAX_ALTERNATIVES)
                .map(other -> new MixtureBalance(space, near, j -> j == other))
                .toList();
    }

    private boolean canBalance(int input, Components mixture) {
        double spacing = spacing(region.given(input));
        return region.given(input).count() > 1
                && Double.isFinite(spacing)
                && (spacing == 0
                        || mixture.inputs().stream()
                                .allMatch(j -> region.given(j).isDiscrete()));
    }

    private Interval room(int input) {
        return new Interval(region.given(input).at(0), region.given(input).at(1));
    }

    /** The distance between neighbouring values: 0 if there is none, and infinite if it varies. */
    private static double spacing(SettableValues values) {
        List<Double> levels = values.levels();
        if (levels.isEmpty()) {
            return values.step();
        }
        double mean = (values.at(1) - values.at(0)) / (levels.size() - 1);
        return IntStream.range(1, levels.size())
                        .allMatch(k -> Math.abs(levels.get(k) - levels.get(k - 1) - mean) < 1e-9 * mean)
                ? mean
                : Double.POSITIVE_INFINITY;
    }

    private SumLimit substituted(SumLimit sum) {
        double[] weights = Points.array(sum.limit().weights());
        double constant = 0;
        for (Map.Entry<Integer, Components> balance : balances.entrySet()) {
            double weight = weights[balance.getKey()];
            balance.getValue().inputs().forEach(j -> weights[j] -= weight);
            constant += weight * balance.getValue().total();
        }
        Interval ends = sum.limit().limits();
        return new SumLimit(
                new LinearLimit(
                        sum.limit().text(),
                        Points.list(weights),
                        new Interval(ends.low() - constant, ends.high() - constant)),
                sum.unit(),
                sum.slack());
    }

    /** In ascending order. */
    List<Integer> inputs() {
        return List.copyOf(balances.keySet());
    }

    /** The values that the ends of each side may take. With them the balance stays on its own steps; it has no side to search. */
    List<SettableValues> sides(double[] anchor) {
        List<SettableValues> sides = new ArrayList<>(region.settables());
        balances.forEach((balance, mixture) -> {
            double spacing = spacing(region.given(balance));
            for (int j : mixture.inputs()) {
                SettableValues own = sides.get(j);
                if (j == balance) {
                    sides.set(j, new SettableValues(Interval.point(anchor[j]), 0, List.of(), false));
                } else if (spacing > 0
                        && own.isDiscrete()
                        && !(own.levels().isEmpty() && isMultiple(own.step(), spacing))) {
                    double start = own.index(anchor[j]);
                    List<Double> values = IntStream.rangeClosed(-MAX_REACH, MAX_REACH)
                            .filter(k -> start + k >= 0 && start + k < own.count())
                            .mapToObj(k -> own.value(start + k))
                            .filter(value -> isMultiple(value - own.value(start), spacing))
                            .toList();
                    sides.set(j, new SettableValues(own.range(), 0, values, false));
                }
            }
        });
        return sides;
    }

    private static boolean isMultiple(double value, double step) {
        return Math.abs(Math.IEEEremainder(value, step)) <= 1e-9 * Math.abs(value);
    }

    /** With the side that results for each balance, as far as that lies in its range. */
    List<Interval> completed(List<Interval> box) {
        List<Interval> completed = new ArrayList<>(box);
        balances.forEach((balance, mixture) -> completed.set(
                balance,
                new Interval(
                        room(balance)
                                .clamp(mixture.rest(
                                        box.stream().mapToDouble(Interval::high).toArray(), balance)),
                        room(balance)
                                .clamp(mixture.rest(
                                        box.stream().mapToDouble(Interval::low).toArray(), balance)))));
        return completed;
    }

    /** Lets each balance make up the rest. */
    void complete(double[] point) {
        balances.forEach((balance, mixture) ->
                point[balance] = room(balance).clamp(point[balance] + mixture.total() - mixture.sum(point)));
    }

    /** The least margin that the region leaves any setting of a completed box. It is negative if one lies outside. */
    double margin(List<Interval> box) {
        double depth = region.forbiddenDepth(box);
        double least = depth > 0 ? -depth : Double.POSITIVE_INFINITY;
        for (SumLimit limit : limits) {
            least = Math.min(least, limit.margin(box));
        }
        return least;
    }

    /** Of the box of the other components' ranges, the share in which the balances stay within theirs. */
    double blendShare(IntFunction<Interval> ranges) {
        double share = 1;
        for (Map.Entry<Integer, Components> entry : balances.entrySet()) {
            List<Integer> components = entry.getValue().inputs();
            double rest = entry.getValue().total()
                    - components.stream()
                            .mapToDouble(j -> ranges.apply(j).low())
                            .sum();
            double[] widths = components.stream()
                    .filter(j -> !j.equals(entry.getKey()))
                    .mapToDouble(j -> ranges.apply(j).width())
                    .toArray();
            share *= shareBelow(widths, rest)
                    - shareBelow(widths, rest - ranges.apply(entry.getKey()).width());
        }
        return share;
    }

    /** The chance that uniform amounts, each from 0 to its width, add up to a bound at most. Each amount averages the last chances. */
    private static double shareBelow(double[] widths, double bound) {
        if (bound <= 0) {
            return 0;
        }
        double[] chances = new double[CELLS + 1];
        Arrays.fill(chances, 1);
        for (double width : Arrays.stream(widths).filter(each -> each > 0).toArray()) {
            double span = width / bound * CELLS;
            double[] integral = new double[CELLS + 1];
            for (int i = 1; i <= CELLS; i++) {
                integral[i] = integral[i - 1] + (chances[i - 1] + chances[i]) / 2;
            }
            Arrays.setAll(chances, i -> {
                double from = Math.max(0, i - span);
                int cell = Math.min(CELLS - 1, (int) from);
                return (integral[i] - integral[cell] - (from - cell) * (integral[cell + 1] - integral[cell])) / span;
            });
        }
        return chances[CELLS];
    }
}
