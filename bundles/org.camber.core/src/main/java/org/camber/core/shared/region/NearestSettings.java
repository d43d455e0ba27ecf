package org.camber.core.shared.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.shared.text.Numbers;

/**
 * Moves a point to nearby settings at which a run can be made: within the ranges and limits, on the steps, with each mixture's
 * exact total, and with no forbidden combination. Settings that are allowed stay as they are. Distance is measured in shares of
 * the ranges. Without steps the answer is the nearest point; with steps, each input in turn takes its nearest value with which the
 * later ones can still keep the sums. Immutable.
 */
public final class NearestSettings {

    /** So many values are tried for one point, and so many to find any settings at all. */
    private static final int MAX_TRIES = 2000;

    private static final int MAX_TRIES_FOR_ANY = 300_000;

    /** How far, as a share of its total, a sum may miss a multiple of the steps by rounding. */
    private static final double ROUNDING = 1e-10;

    private static final int MAX_DIGITS = 12;

    private final List<SettableValues> settables;
    private final List<Components> mixtures;
    private final List<ForbiddenCombination> forbidden;
    private final List<Interval> ranges;
    private final PolytopeProjection projection;

    /** The discrete inputs that a sum names, in the order in which they are set: the coarsest first. */
    private final int[] order;

    /**
     * With mixtures that share no component.
     *
     * @param settables at least one value for each input
     */
    public NearestSettings(
            List<SettableValues> settables,
            List<Components> mixtures,
            List<SumLimit> limits,
            List<ForbiddenCombination> forbidden) {
        this.settables = List.copyOf(settables);
        this.mixtures = List.copyOf(mixtures);
        this.forbidden = List.copyOf(forbidden);
        ranges = settables.stream().map(SettableValues::range).toList();
        projection = new PolytopeProjection(
                ranges,
                Stream.concat(mixtures.stream().map(this::asLimit), limits.stream())
                        .toList());
        order = order();
    }

    private NearestSettings(NearestSettings whole, List<SettableValues> settables) {
        this.settables = settables;
        mixtures = whole.mixtures;
        forbidden = whole.forbidden;
        ranges = whole.ranges;
        projection = whole.projection;
        order = order();
    }

    /** With the region's own steps and values. */
    public static NearestSettings of(FeasibleRegion region) {
        return of(region, region.settables());
    }

    /** With other ranges, steps and values. */
    public static NearestSettings of(FeasibleRegion region, List<SettableValues> settables) {
        return new NearestSettings(settables, region.mixture().stream().toList(), region.limits(), region.forbidden());
    }

    private SumLimit asLimit(Components mixture) {
        List<Double> weights = IntStream.range(0, ranges.size())
                .mapToObj(j -> mixture.contains(j) ? 1.0 : 0.0)
                .toList();
        return SumLimit.of(new LinearLimit("", weights, Interval.point(mixture.total())), ranges);
    }

    private int[] order() {
        return IntStream.range(0, settables.size())
                .filter(j -> settables.get(j).isDiscrete() && projection.isTied(j))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        j -> isComponent(j) && settables.get(j).levels().isEmpty()
                                ? 1 / settables.get(j).step()
                                : -1 / settables.get(j).count()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private boolean isComponent(int input) {
        return mixtures.stream().anyMatch(mixture -> mixture.contains(input));
    }

    /** Whether a sum, a limit or a forbidden combination names an input, so that it cannot be rounded by itself. */
    public boolean isTied(int input) {
        return projection.isTied(input) || forbidden.stream().anyMatch(combination -> combination.names(input));
    }

    /** With one input kept to a part of its range, which may be a single value. Empty if it has no value there. */
    public Optional<NearestSettings> within(int input, Interval part) {
        return settables.get(input).within(part).map(narrowed -> {
            List<SettableValues> changed = new ArrayList<>(settables);
            changed.set(input, narrowed);
            return new NearestSettings(this, changed);
        });
    }

    /** The settings for a point, which may lie anywhere. Empty if there are none, or they are too rare to be found from there. */
    public Optional<double[]> to(double[] point) {
        return to(point, MAX_TRIES);
    }

    /** As {@link #to}, but it searches far longer before it gives up. */
    public Optional<double[]> any(double[] near) {
        return to(near, MAX_TRIES_FOR_ANY);
    }

    private Optional<double[]> to(double[] point, int tries) {
        Optional<double[]> found = new StepSearch(point, tries).nearest();
        if (found.isPresent()) {
            for (ForbiddenCombination combination : forbidden) {
                if (combination.isMetBy(found.get())) {
                    return combination.waysOut(found.get(), ranges).stream()
                            .flatMap(way -> within(way.input(), way.values()).stream())
                            .flatMap(narrowed -> narrowed.to(point, tries).stream())
                            .min(Comparator.comparingDouble(settings -> squaredDistance(settings, point)));
                }
            }
        }
        return found;
    }

    private double squaredDistance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            double gap = first[j] == second[j]
                    ? 0
                    : settables.get(j).categorical() || ranges.get(j).isPoint()
                            ? 1
                            : (first[j] - second[j]) / ranges.get(j).width();
            sum += gap * gap;
        }
        return sum;
    }

    /**
     * As {@link #to}, in numbers that can be written down: so many digits of each range, or more where the region is too thin for
     * that. As they are written, a mixture's components add up to exactly its total.
     */
    public Optional<double[]> rounded(double[] point, int digits) {
        double[] alone = point.clone();
        Arrays.setAll(
                alone,
                j -> isTied(j)
                        ? point[j]
                        : settables.get(j).rounded(ranges.get(j).clamp(point[j]), digits));
        return IntStream.rangeClosed(digits, Math.max(digits, MAX_DIGITS))
                .mapToObj(more -> onSteps(alone, j -> isTied(j) ? lastDigit(ranges.get(j), more) : 0))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The unit of the last of so many significant digits of a range's width; 0 for a point. */
    public static double lastDigit(Interval range, int digits) {
        return range.isPoint() ? 0 : Numbers.round(Math.pow(10, Math.floor(Math.log10(range.width())) + 1 - digits), 1);
    }

    /**
     * As {@link #to}, with steps for inputs that have none of their own. In each mixture, the one of those that has the most room
     * makes up the rest instead, exactly as the numbers are written.
     *
     * @param steps gives an input's step, or 0 to leave it free
     */
    public Optional<double[]> onSteps(double[] point, IntToDoubleFunction steps) {
        List<SettableValues> stepped = new ArrayList<>(settables);
        for (int j = 0; j < point.length; j++) {
            SettableValues grid =
                    new SettableValues(settables.get(j).range(), steps.applyAsDouble(j), List.of(), false);
            if (isContinuous(j) && grid.count() >= 1) {
                stepped.set(j, grid);
            }
        }
        List<Integer> balances = mixtures.stream()
                .flatMap(mixture -> mixture.inputs().stream()
                        .filter(this::isContinuous)
                        .max(Comparator.comparingDouble(
                                j -> Margins.inside(settables.get(j).range(), point[j], point[j])))
                        .stream())
                .toList();
        balances.forEach(j -> stepped.set(j, settables.get(j)));
        return new NearestSettings(this, stepped)
                .to(point)
                .map(settings -> {
                    for (Components mixture : mixtures) {
                        balances.stream()
                                .filter(mixture::contains)
                                .forEach(j ->
                                        settings[j] = settables.get(j).range().clamp(mixture.rest(settings, j)));
                    }
                    return settings;
                })
                .filter(settings -> forbidden.stream().noneMatch(combination -> combination.isMetBy(settings)));
    }

    private boolean isContinuous(int input) {
        return Double.isInfinite(settables.get(input).count());
    }

    /** Sets the discrete inputs one by one, and goes back where the later ones then cannot keep the sums. */
    private final class StepSearch {
        private final double[] target;
        private final double[] low;
        private final double[] high;
        private int triesLeft;

        StepSearch(double[] point, int tries) {
            triesLeft = tries;
            target = point.clone();
            low = new double[point.length];
            high = new double[point.length];
            for (int j = 0; j < point.length; j++) {
                low[j] = settables.get(j).at(0);
                high[j] = settables.get(j).at(1);
            }
        }

        Optional<double[]> nearest() {
            double[] alone = new double[target.length];
            Arrays.setAll(alone, j -> settables.get(j).nearest(Math.max(low[j], Math.min(high[j], target[j]))));
            if (projection.allows(alone)) {
                return Optional.of(alone);
            }
            Arrays.setAll(target, j -> projection.isTied(j) ? target[j] : alone[j]);
            return isDivisible()
                    ? projection.nearest(target, low, high).flatMap(point -> setFrom(0, point))
                    : Optional.empty();
        }

        /** Tries one input's values outwards from where it stands. The region is convex, so one that fails ends its side. */
        private Optional<double[]> setFrom(int depth, double[] point) {
            if (depth == order.length) {
                return Optional.of(point);
            }
            int input = order[depth];
            SettableValues values = settables.get(input);
            double first = low[input];
            double last = high[input];
            double nearest = values.nearest(point[input]);
            double above = values.index(nearest) + (nearest < point[input] ? 1 : 0);
            double below = above - 1;
            Optional<double[]> found = Optional.empty();
            while (found.isEmpty() && triesLeft-- > 0 && (below >= 0 || above < values.count())) {
                boolean up = below < 0
                        || (above < values.count()
                                && values.value(above) - point[input] < point[input] - values.value(below));
                low[input] = values.value(up ? above++ : below--);
                high[input] = low[input];
                if (isDivisible()) {
                    Optional<double[]> rest = projection.nearest(target, low, high);
                    found = rest.flatMap(next -> setFrom(depth + 1, next));
                    if (rest.isEmpty()) {
                        above = up ? values.count() : above;
                        below = up ? below : -1;
                    }
                }
            }
            low[input] = first;
            high[input] = last;
            return found;
        }

        /** Whether what is left of each total is a multiple of the greatest common divisor of the open components' values. */
        private boolean isDivisible() {
            for (Components mixture : mixtures) {
                double tolerance = ROUNDING * mixture.total();
                double rest = mixture.total();
                double divisor = 0;
                for (int j : mixture.inputs()) {
                    rest -= low[j];
                    if (low[j] < high[j]) {
                        divisor = divisor(divisor, j, tolerance);
                    }
                }
                if (divisor > tolerance && Math.abs(Math.IEEEremainder(rest, divisor)) > 100 * tolerance) {
                    return false;
                }
            }
            return true;
        }

        private double divisor(double known, int input, double tolerance) {
            SettableValues values = settables.get(input);
            if (!values.isDiscrete() || (known > 0 && known <= tolerance)) {
                return tolerance;
            }
            double divisor = values.levels().isEmpty() ? commonDivisor(known, values.step(), tolerance) : known;
            for (double level : values.levels()) {
                divisor = commonDivisor(divisor, level - low[input], tolerance);
            }
            return divisor;
        }
    }

    /** By Euclid's algorithm. One so small that rounding may have made it counts as the tolerance. */
    private static double commonDivisor(double first, double second, double tolerance) {
        double divisor = Math.max(first, second);
        double rest = Math.min(first, second);
        while (rest > tolerance) {
            double next = Math.abs(Math.IEEEremainder(divisor, rest));
            divisor = rest;
            rest = next;
        }
        return first == tolerance || (divisor > 0 && divisor < 1e6 * tolerance) ? tolerance : divisor;
    }
}
