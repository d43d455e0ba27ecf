package org.camber.doe.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.ForbiddenCombination;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.Polytope;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.doe.internal.production.Wandering;

/**
 * The settings that a study's models and goals allow together. Searches move in fractions of the inputs' ranges, which are
 * narrowed to the region's extent, and each such point stands for its nearest allowed settings. Immutable.
 */
public final class StudyRegion {

    /** So many evenly spread points are tried for each that is wanted inside. */
    private static final int TRIES = 32;

    /** The settings nearest to a point that lies so many ranges away are a vertex, or close to one. */
    private static final double FAR = 20;

    /** The share of its total by which a blend may miss it. */
    private static final double ROUNDING = 1e-9;

    /** Rounded settings with less margin than this lie on a limit. */
    private static final double ON_LIMIT = 5e-4;

    private final JoinedRegions stated;
    private final List<SettableValues> given;
    private final List<SettableValues> settables;
    private final List<Components> mixtures;
    private final List<SumLimit> limits;
    private final List<ForbiddenCombination> forbidden;
    private final NearestSettings nearest;

    private StudyRegion(
            JoinedRegions stated,
            List<SettableValues> given,
            List<Components> mixtures,
            List<SumLimit> limits,
            List<ForbiddenCombination> forbidden) {
        this.stated = stated;
        this.given = List.copyOf(given);
        this.mixtures = mixtures;
        this.limits = limits;
        this.forbidden = forbidden;
        settables =
                IntStream.range(0, given.size()).mapToObj(this::withinExtent).toList();
        nearest = new NearestSettings(settables, mixtures, limits, forbidden);
    }

    /**
     * The region within what the goals leave of each input.
     *
     * @throws InputException if it is empty
     */
    static StudyRegion of(JoinedRegions stated, List<SettableValues> given) {
        FeasibleRegion cuts = FeasibleRegion.of(stated.inputs(), stated.cuts());
        List<Components> mixtures = stated.mixtures().stream()
                .map(mixture -> Components.of(mixture, stated.inputs()))
                .toList();
        new RoomCheck(stated, given, mixtures, cuts.limits()).require(cuts.forbidden());
        return new StudyRegion(stated, given, mixtures, cuts.limits(), cuts.forbidden());
    }

    /** The extent's ends are rounded outwards. */
    private SettableValues withinExtent(int input) {
        SettableValues values = given.get(input);
        List<LinearLimit> sums = stated.sums(limits);
        if (values.range().isPoint()
                || sums.stream().allMatch(sum -> sum.weights().get(input) == 0)) {
            return values;
        }
        return new Polytope(given.stream().map(SettableValues::range).toList())
                .extent(input, sums)
                .flatMap(extent -> {
                    double unit = Math.max(
                            NearestSettings.lastDigit(extent, 3), NearestSettings.lastDigit(values.range(), 7));
                    SettableValues digits = new SettableValues(Interval.ALL, unit, List.of(), false);
                    return values.within(new Interval(
                            digits.nearest(extent.low() - 0.499 * unit), digits.nearest(extent.high() + 0.499 * unit)));
                })
                .orElse(values);
    }

    /**
     * The settings that keep the limits and avoid the combinations whatever the uncontrolled inputs do. Those stand at their middles;
     * a component as near to it as the steps of the others allow.
     *
     * @throws InputException if there are none
     */
    StudyRegion controlled(Wandering wandering) {
        int[] uncontrolled = IntStream.range(0, given.size())
                .filter(wandering::isUncontrolled)
                .toArray();
        if (uncontrolled.length == 0) {
            return this;
        }
        List<SumLimit> keptLimits =
                limits.stream().map(limit -> atWorst(limit, wandering)).toList();
        List<ForbiddenCombination> avoided = forbidden;
        List<SettableValues> left = new ArrayList<>(given);
        double[] middle = SettableValues.at(
                settables, DoubleStream.generate(() -> 0.5).limit(given.size()).toArray());
        for (int j : uncontrolled) {
            avoided = avoided.stream()
                    .flatMap(combination -> combination.whatever(j, wandering.range(j)).stream())
                    .toList();
            boolean categorical = given.get(j).categorical();
            middle[j] =
                    categorical ? middle[j] : Numbers.round(wandering.range(j).at(0.5), 14);
            left.set(j, new SettableValues(wandering.range(j), categorical ? 1 : 0, List.of(), categorical));
        }
        NearestSettings search = new NearestSettings(left, mixtures, keptLimits, avoided);
        for (int j : uncontrolled) {
            NearestSettings free = search;
            search = free.within(j, Interval.point(middle[j])).orElseThrow();
            if (search.any(middle).isEmpty()) {
                middle[j] = free.rounded(middle, 4).orElseThrow(() -> notForAll(wandering))[j];
                search = free.within(j, Interval.point(middle[j])).orElseThrow();
            }
            left.set(j, left.get(j).within(Interval.point(middle[j])).orElseThrow());
        }
        return new StudyRegion(stated, left, mixtures, keptLimits, avoided);
    }

    /** The limit on the controlled inputs alone. */
    private SumLimit atWorst(SumLimit sum, Wandering wandering) {
        LinearLimit limit = sum.limit();
        Interval added = sum.span(IntStream.range(0, given.size())
                .mapToObj(j -> wandering.isUncontrolled(j) ? wandering.range(j) : Interval.point(0))
                .toList());
        double low = limit.limits().low() - added.low();
        double high = limit.limits().high() - added.high();
        if (low > high) {
            throw notForAll(wandering);
        }
        List<Double> weights = IntStream.range(0, given.size())
                .mapToObj(
                        j -> wandering.isUncontrolled(j) ? 0.0 : limit.weights().get(j))
                .toList();
        return new SumLimit(new LinearLimit(limit.text(), weights, new Interval(low, high)), sum.unit(), sum.slack());
    }

    private InputException notForAll(Wandering wandering) {
        int[] named = IntStream.range(0, given.size())
                .filter(j -> wandering.isUncontrolled(j) && isTied(j))
                .toArray();
        List<String> names = Arrays.stream(named)
                .mapToObj(j -> stated.inputs().get(j).name())
                .toList();
        List<String> cuts = Stream.concat(
                        limits.stream()
                                .map(SumLimit::limit)
                                .filter(limit -> Arrays.stream(named)
                                        .anyMatch(j -> limit.weights().get(j) != 0))
                                .map(limit -> "keeps '" + limit.text() + "'"),
                        forbidden.stream()
                                .filter(combination -> Arrays.stream(named).anyMatch(combination::names))
                                .map(combination -> "avoids '" + combination.text() + "'"))
                .toList();
        return new InputException("No setting " + (cuts.isEmpty() ? "is allowed" : Words.list(cuts))
                + " for every value of " + Words.list(names) + ", which "
                + (names.size() == 1 ? "is" : "are") + " uncontrolled. Limit " + (names.size() == 1 ? "it" : "them")
                + " to the values that occur in production.");
    }

    /** Each input's values within the region's extent. */
    public List<SettableValues> settables() {
        return settables;
    }

    /** An input's values as the goals for that input leave them. */
    public SettableValues given(int input) {
        return given.get(input);
    }

    public List<Components> mixtures() {
        return mixtures;
    }

    /** The limits on sums, without the mixtures' totals. */
    public List<SumLimit> limits() {
        return limits;
    }

    public boolean isComponent(int input) {
        return mixtures.stream().anyMatch(mixture -> mixture.contains(input));
    }

    /** Whether a mixture, a limit or a forbidden combination names an input. */
    public boolean isTied(int input) {
        return nearest.isTied(input);
    }

    /** Whether any part of the box is cut off. */
    public boolean cutsBox() {
        return !(mixtures.isEmpty() && limits.isEmpty() && forbidden.isEmpty());
    }

    public NearestSettings nearest() {
        return nearest;
    }

    /** The least margin that any limit leaves a point, as a share of its sum's range. It is negative outside the region. */
    public double margin(double[] point) {
        double least = Double.POSITIVE_INFINITY;
        for (SumLimit limit : limits) {
            least = Math.min(least, limit.margin(point));
        }
        for (Components mixture : mixtures) {
            double miss = Math.abs(mixture.sum(point) / mixture.total() - 1);
            least = miss > ROUNDING ? Math.min(least, -miss) : least;
        }
        for (ForbiddenCombination combination : forbidden) {
            least = combination.isMetBy(point) ? Math.min(least, -1) : least;
        }
        return least;
    }

    public List<ForbiddenCombination> forbidden() {
        return forbidden;
    }

    /** How far a box reaches into any forbidden combination, as a share of a range; 0 if it has none. */
    public double forbiddenDepth(List<Interval> box) {
        double most = 0;
        for (ForbiddenCombination combination : forbidden) {
            most = Math.max(most, combination.depth(box));
        }
        return most;
    }

    /** The texts of the limits on which a point lies. */
    public List<String> touched(double[] point) {
        return limits.stream()
                .filter(limit -> limit.margin(point) < ON_LIMIT)
                .map(limit -> limit.limit().text())
                .toList();
    }

    /** The allowed settings nearest to the point at a fraction of each range; that point itself if none are found. */
    public double[] at(double[] fractions) {
        double[] point = SettableValues.at(settables, fractions);
        return cutsBox() ? nearest.to(point).orElse(point) : point;
    }

    /** A point as fractions of the ranges, or the nearest point within them. */
    public double[] fractions(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> Math.max(0, Math.min(1, settables.get(j).fraction(point[j]))))
                .toArray();
    }

    /** A point with another value for one input. The other components of its mixture keep their proportions. */
    public double[] withInput(double[] point, int input, double value) {
        double[] moved = point.clone();
        moved[input] = value;
        return mixtures.stream()
                .filter(mixture -> mixture.contains(input))
                .findFirst()
                .map(mixture -> mixture.withComponent(point, input, value))
                .orElse(moved);
    }

    /** The allowed settings nearest to {@link #withInput} that have this value, if there are any. */
    public Optional<double[]> moved(double[] point, int input, double value) {
        double[] moved = withInput(point, input, value);
        return isTied(input)
                ? nearest.within(input, Interval.point(value)).flatMap(held -> held.to(moved))
                : Optional.of(moved);
    }

    /** Evenly spread points of the region that pass a further test, as fractions. There may be fewer than were asked for. */
    List<double[]> inside(int count, long seed, Predicate<double[]> allowed) {
        List<double[]> inside = SobolPoints.sequence(given.size(), seed)
                .limit(mixtures.isEmpty() ? (long) TRIES * count : 0)
                .filter(fractions -> allowed.test(SettableValues.at(settables, fractions)))
                .limit(count)
                .toList();
        if (inside.size() == count || !cutsBox()) {
            return inside;
        }
        return Stream.concat(
                        inside.stream(),
                        sample(count - inside.size(), seed).stream()
                                .map(this::fractions)
                                .filter(fractions -> allowed.test(at(fractions))))
                .toList();
    }

    /** A region has one mixture at most, so each further one gets its blends from a sample of its own. */
    private List<double[]> sample(int count, long seed) {
        List<Interval> box = settables.stream().map(SettableValues::range).toList();
        Function<Region, List<double[]>> draw =
                region -> FeasibleRegion.of(stated.inputs(), region).within(box).sample(count, seed);
        List<Mixture> named = stated.mixtures();
        List<double[]> sample =
                draw.apply(named.isEmpty() ? stated.cuts() : stated.cuts().withMixture(named.get(0)));
        for (int k = 1; k < named.size(); k++) {
            List<double[]> blends = draw.apply(stated.cuts().withMixture(named.get(k)));
            for (int i = 0; i < sample.size() && !blends.isEmpty(); i++) {
                for (int j : mixtures.get(k).inputs()) {
                    sample.get(i)[j] = blends.get((i + k * blends.size() / named.size()) % blends.size())[j];
                }
            }
        }
        return sample;
    }

    /** Vertices in random directions, as fractions; none where the region is the box, whose corners need no search. */
    List<double[]> vertices(int count, long seed) {
        if (mixtures.isEmpty() && limits.isEmpty()) {
            return List.of();
        }
        return SobolPoints.sobol(count, given.size(), seed).stream()
                .map(fractions -> IntStream.range(0, fractions.length)
                        .mapToDouble(j -> settables.get(j).categorical()
                                ? settables.get(j).at(fractions[j])
                                : settables.get(j).decode(FAR * SobolPoints.normal(fractions[j])))
                        .toArray())
                .flatMap(far -> nearest.to(far).stream())
                .map(this::fractions)
                .toList();
    }
}
