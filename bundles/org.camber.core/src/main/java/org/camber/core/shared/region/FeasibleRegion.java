package org.camber.core.shared.region;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;

/**
 * A {@link Region} bound to inputs and their ranges, so that it can be computed with. Fits, proofs, plans, searches and charts
 * all ask it where runs can be. Immutable.
 */
public final class FeasibleRegion {
    /** The share of its total by which a blend may miss it, as after rounding to six digits. */
    public static final double SUM_TOLERANCE = 1e-5;

    private static final double LP_ROUNDING = 1e-10;

    private final List<Factor> inputs;
    private final Region region;
    private final List<Interval> box;
    private final Optional<Components> mixture;
    private final List<SumLimit> limits;
    private final List<ForbiddenCombination> forbidden;

    private FeasibleRegion(List<Factor> inputs, Region region, List<Interval> box) {
        this.inputs = List.copyOf(inputs);
        this.region = region;
        this.box = List.copyOf(box);
        List<Interval> ranges = inputs.stream().map(Factor::range).toList();
        mixture = region.mixture().map(stated -> Components.of(stated, inputs));
        limits = region.limits().stream()
                .map(text -> SumLimit.of(bind(text, inputs), ranges))
                .toList();
        forbidden = region.forbidden().stream()
                .map(text -> ForbiddenCombination.parse(text, this.inputs))
                .toList();
    }

    private FeasibleRegion(FeasibleRegion whole, List<Interval> box) {
        inputs = whole.inputs;
        region = whole.region;
        mixture = whole.mixture;
        limits = whole.limits;
        forbidden = whole.forbidden;
        this.box = List.copyOf(box);
    }

    /**
     * Binds a region to inputs. Whether it leaves any room is for {@link #requireRoom} to say.
     *
     * @throws InputException if it names anything but these inputs, or a categorical one in a sum
     */
    public static FeasibleRegion of(List<Factor> inputs, Region region) {
        return new FeasibleRegion(
                inputs, region, inputs.stream().map(Factor::range).toList());
    }

    public static FeasibleRegion of(Domain domain) {
        return of(domain.inputs(), domain.region());
    }

    private static LinearLimit bind(String text, List<Factor> inputs) {
        LinearLimitText read = LinearLimitText.parse(text);
        return new LinearLimit(
                text,
                read.weights(inputs.size(), name -> numericInput(name, inputs, "The limit '" + text + "'")),
                read.limits());
    }

    static int numericInput(String name, List<Factor> inputs, String subject) {
        Factor input = Names.get(name, inputs, "input");
        if (input instanceof Factor.Categorical) {
            throw new InputException(subject + " names " + input.name() + ", which is no number.");
        }
        return inputs.indexOf(input);
    }

    /** The same region with other ranges, of which some may be single values. */
    public FeasibleRegion within(List<Interval> other) {
        return new FeasibleRegion(this, other);
    }

    public List<Factor> inputs() {
        return inputs;
    }

    /** The region by names. */
    public Region stated() {
        return region;
    }

    /** The inputs' ranges. */
    public List<Interval> box() {
        return box;
    }

    public Optional<Components> mixture() {
        return mixture;
    }

    /** The stated limits, without the mixture's sum. */
    public List<SumLimit> limits() {
        return limits;
    }

    public List<ForbiddenCombination> forbidden() {
        return forbidden;
    }

    /** The mixture's sum, if there is one, and then the limits. */
    public List<LinearLimit> linearLimits() {
        return Stream.concat(
                        mixture.stream().map(components -> components.asLimit(inputs)),
                        limits.stream().map(SumLimit::limit))
                .toList();
    }

    /** For each input, the values within its range to which it can be set. */
    public List<SettableValues> settables() {
        return IntStream.range(0, inputs.size()).mapToObj(this::settable).toList();
    }

    private SettableValues settable(int input) {
        String name = inputs.get(input).name();
        boolean categorical = inputs.get(input) instanceof Factor.Categorical;
        return new SettableValues(
                box.get(input),
                categorical ? 1 : region.steps().getOrDefault(name, 0.0),
                region.values().getOrDefault(name, List.of()).stream()
                        .filter(box.get(input)::contains)
                        .toList(),
                categorical);
    }

    /** Whether a point lies within the ranges and the region. Steps and lists of values do not count. */
    public boolean contains(double[] point) {
        for (int j = 0; j < point.length; j++) {
            if (!box.get(j).contains(point[j])) {
                return false;
            }
        }
        return brokenBy(point).isEmpty();
    }

    /** The text of the first sum, limit or forbidden combination that shuts a point out. The ranges do not count. */
    public Optional<String> brokenBy(double[] point) {
        if (mixture.isPresent()
                && !(Math.abs(mixture.get().sum(point) / mixture.get().total() - 1) <= SUM_TOLERANCE)) {
            return region.mixture().map(Mixture::toString);
        }
        for (SumLimit limit : limits) {
            if (!(limit.margin(point) >= 0)) {
                return Optional.of(limit.limit().text());
            }
        }
        for (ForbiddenCombination combination : forbidden) {
            if (combination.isMetBy(point)) {
                return Optional.of(combination.text());
            }
        }
        return Optional.empty();
    }

    /** The multiples of a direction by which a point inside can move within the ranges and limits. Combinations do not count. */
    public Interval chord(double[] point, double[] direction) {
        Interval chord = Interval.ALL;
        for (int j = 0; j < point.length; j++) {
            chord = narrowed(chord, box.get(j), point[j], direction[j]);
        }
        for (SumLimit sum : limits) {
            chord = narrowed(
                    chord,
                    sum.limit().limits(),
                    sum.limit().sum(point),
                    sum.limit().sum(direction));
        }
        return chord;
    }

    /**
     * The values to which one input of a point inside can move within the ranges and limits. The other components of a mixture keep
     * their proportions. Combinations do not count.
     */
    public Interval reach(double[] point, int input) {
        double[] direction = new double[point.length];
        if (mixture.isPresent() && mixture.get().contains(input)) {
            double[] without = mixture.get().withComponent(point, input, 0);
            mixture.get()
                    .inputs()
                    .forEach(j -> direction[j] = -without[j] / mixture.get().total());
        }
        direction[input] = 1;
        Interval chord = chord(point, direction);
        Interval range = box.get(input).hull(Interval.point(point[input]));
        // An end that only rounding keeps from the range's own is that one.
        DoubleUnaryOperator end = value -> value - range.low() < 1e-12 * range.width()
                ? range.low()
                : range.high() - value < 1e-12 * range.width() ? range.high() : value;
        return new Interval(
                end.applyAsDouble(point[input] + chord.low()), end.applyAsDouble(point[input] + chord.high()));
    }

    private static Interval narrowed(Interval chord, Interval allowed, double value, double slope) {
        if (slope == 0) {
            return chord;
        }
        Interval steps = Interval.spanning((allowed.low() - value) / slope, (allowed.high() - value) / slope);
        return new Interval(
                Math.min(0, Math.max(chord.low(), steps.low())), Math.max(0, Math.min(chord.high(), steps.high())));
    }

    /** A box within another that holds all of the region's points in it; empty if the sum or a single limit leaves none. */
    public Optional<List<Interval>> tightened(List<Interval> other) {
        Optional<List<Interval>> left = Optional.of(other);
        for (int pass = 0; pass < 2; pass++) {
            for (SumLimit sum : limits) {
                left = left.flatMap(part -> BoundPropagation.narrowed(part, sum.limit(), sum.slack()));
            }
            if (mixture.isPresent()) {
                LinearLimit sum = mixture.get().asLimit(inputs);
                left = left.flatMap(part -> BoundPropagation.narrowed(
                        part, sum, SUM_TOLERANCE * mixture.get().total()));
            }
        }
        return left;
    }

    /** Whether some point of a box lies in the region, or on its edge. */
    public boolean meets(List<Interval> other) {
        return allowedParts(other, 0)
                .flatMap(part -> tightened(part).stream())
                .anyMatch(part -> isTight(part) || within(part).centre().isPresent());
    }

    /** The values that an input takes in the region's part of a box, if there is such a part. */
    public Optional<Interval> extent(int input, List<Interval> other) {
        return allowedParts(other, 0)
                .flatMap(part -> tightened(part).stream())
                .flatMap(part -> isTight(part)
                        ? Stream.of(part.get(input))
                        : within(part).extent(input).map(found -> rounded(found, part.get(input))).stream())
                .reduce(Interval::hull);
    }

    /** Whether every side of a tightened box is reached, as it is under a single limit. */
    private boolean isTight(List<Interval> part) {
        return limits.size() + (mixture.isPresent() ? 1 : 0) < 2
                || part.stream().allMatch(Interval::isPoint);
    }

    /** Without the digits that a linear program's rounding adds. */
    private static Interval rounded(Interval found, Interval side) {
        DoubleUnaryOperator end = value -> value - side.low() <= LP_ROUNDING * side.width()
                ? side.low()
                : side.high() - value <= LP_ROUNDING * side.width()
                        ? side.high()
                        : side.clamp(Numbers.roundWithin(value, side.width(), 11));
        return Interval.spanning(end.applyAsDouble(found.low()), end.applyAsDouble(found.high()));
    }

    /** What the combinations leave of a box, level by level of the categorical inputs from one on. */
    private Stream<List<Interval>> allowedParts(List<Interval> part, int from) {
        if (forbidden.stream().noneMatch(combination -> combination.touches(part))) {
            return Stream.of(part);
        }
        for (int j = from; j < inputs.size(); j++) {
            int input = j;
            if (inputs.get(j) instanceof Factor.Categorical
                    && forbidden.stream().anyMatch(combination -> combination.names(input))) {
                return IntStream.rangeClosed(
                                (int) part.get(j).low(), (int) part.get(j).high())
                        .boxed()
                        .flatMap(level ->
                                allowedParts(ForbiddenCombination.with(part, input, Interval.point(level)), input + 1));
            }
        }
        return withoutForbidden(part).stream();
    }

    /** Boxes that cover what the forbidden combinations leave of a box with one level of each categorical input. */
    public List<List<Interval>> withoutForbidden(List<Interval> cell) {
        return withoutForbidden(cell, List.of());
    }

    /**
     * The same, for a shape along some inputs. A combination with allowed settings before and after it stays in, since a trend on
     * each side would not say which of the two lies higher.
     */
    public List<List<Interval>> withoutForbidden(List<Interval> cell, List<Integer> along) {
        List<List<Interval>> left = List.of(cell);
        for (ForbiddenCombination combination : forbidden) {
            if (along.stream().noneMatch(input -> combination.interrupts(cell, input, componentsWith(input)))) {
                left = left.stream()
                        .flatMap(part -> combination.subtractFrom(part).stream())
                        .toList();
            }
        }
        return left;
    }

    private List<Integer> componentsWith(int input) {
        return mixture.filter(components -> components.contains(input))
                .map(Components::inputs)
                .orElse(List.of());
    }

    /**
     * Checks that runs can vary in every direction that the mixture's sum leaves.
     *
     * @throws InputException if not, with the cause and the nearest way out
     */
    public void requireRoom() {
        mixture.ifPresent(this::requireReachable);
        new Polytope(box).centre(linearLimits());
    }

    private void requireReachable(Components components) {
        Interval span = SumLimit.of(components.asLimit(inputs), box).span(box);
        double total = components.total();
        double slack = SUM_TOLERANCE * total;
        if (span.low() > total - slack || span.high() < total + slack) {
            boolean over = span.low() > total - slack;
            double end = over ? span.low() : span.high();
            double gap = Math.abs(end - total);
            throw new InputException(
                    "The components' " + (over ? "lower" : "upper") + " bounds add up to " + Numbers.within(end, total)
                            + (gap < slack
                                    ? ", which leaves only one blend. "
                                    : ", so no blend has the total of " + Numbers.exact(total) + ". ")
                            + (over ? "Lower" : "Raise") + " them"
                            + (gap < slack ? "" : " by more than " + Numbers.within(gap, total) + " in all") + ".");
        }
    }

    /** A point as far as can be from the ranges' ends and the limits, if they leave any. Combinations and levels do not count. */
    public Optional<double[]> centre() {
        return new Polytope(box).deepestPoint(linearLimits());
    }

    /** The values that an input takes under the mixture's sum and the limits, if they leave any. */
    public Optional<Interval> extent(int input) {
        return region.mixture().isEmpty() && limits.isEmpty()
                ? Optional.of(box.get(input))
                : new Polytope(box).extent(input, linearLimits());
    }

    /**
     * Points that are spread evenly over the region, without regard to steps. There are fewer only where the forbidden combinations
     * leave next to nothing, and none in an empty region.
     */
    public List<double[]> sample(int count, long seed) {
        return new RegionSampler(this, seed).sample(count);
    }
}
