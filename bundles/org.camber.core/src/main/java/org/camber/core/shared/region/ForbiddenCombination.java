package org.camber.core.shared.region;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.Names;

/** Conditions on inputs that no run may meet all at once, bound to the inputs of a model, a study or a plan. */
public final class ForbiddenCombination {

    /** Where its border is forbidden too, settings keep from it by the last of so many digits of the input's range. */
    private static final int BORDER_DIGITS = 4;

    private final String text;
    private final List<Factor> inputs;
    private final List<Condition> conditions;
    private final int[] indexes;

    private ForbiddenCombination(String text, List<Factor> inputs, List<Condition> conditions, int[] indexes) {
        this.text = text;
        this.inputs = inputs;
        this.conditions = conditions;
        this.indexes = indexes;
    }

    /**
     * Reads a combination such as {@code tool = "A" and speed > 150}. A level that its input lacks is never met.
     *
     * @throws InputException if the text is anything else, or names an unknown input
     */
    public static ForbiddenCombination parse(String text, List<Factor> inputs) {
        List<Condition> conditions = Condition.parse(text);
        int[] indexes = conditions.stream()
                .mapToInt(condition -> inputs.indexOf(Names.get(condition.name(), inputs, "input")))
                .toArray();
        return new ForbiddenCombination(text, inputs, conditions, indexes);
    }

    /** As the user wrote it. */
    public String text() {
        return text;
    }

    /** Whether a point has this combination. */
    public boolean isMetBy(double[] point) {
        for (int k = 0; k < indexes.length; k++) {
            if (!accepts(k, point[indexes[k]])) {
                return false;
            }
        }
        return true;
    }

    /** How far a point keeps from the combination, as a share of an input's range. It is negative if the point has it. */
    public double margin(double[] point) {
        double margin = -1;
        for (int k = 0; k < indexes.length; k++) {
            double value = point[indexes[k]];
            if (inputs.get(indexes[k]) instanceof Factor.Numeric input
                    && conditions.get(k) instanceof Condition.Within within) {
                double beyond = Math.max(
                        within.limits().low() - value, value - within.limits().high());
                margin = Math.max(margin, beyond / input.range().width());
            } else if (!accepts(k, value)) {
                return 1;
            }
        }
        return isMetBy(point) ? Math.min(margin, -Double.MIN_NORMAL) : margin;
    }

    private boolean accepts(int condition, double value) {
        return inputs.get(indexes[condition]) instanceof Factor.Categorical factor
                ? factor.range().contains(value) && conditions.get(condition).accepts(factor.describe(value))
                : conditions.get(condition).accepts(value);
    }

    /** Whether a condition is on an input. */
    public boolean names(int input) {
        return Arrays.stream(indexes).anyMatch(index -> index == input);
    }

    /** What the other inputs must avoid if one takes all of some values. Empty if those never meet the combination. */
    public Optional<ForbiddenCombination> whatever(int input, Interval values) {
        if (IntStream.range(0, indexes.length).anyMatch(k -> indexes[k] == input && !touches(k, values))) {
            return Optional.empty();
        }
        int[] others = IntStream.range(0, indexes.length)
                .filter(k -> indexes[k] != input)
                .toArray();
        return Optional.of(new ForbiddenCombination(
                text,
                inputs,
                Arrays.stream(others).mapToObj(conditions::get).toList(),
                Arrays.stream(others).map(k -> indexes[k]).toArray()));
    }

    /** By what share of an input's range, at most 1, a side of a box must move to be clear of the combination; 0 if it is. */
    public double depth(List<Interval> box) {
        if (!touches(box)) {
            return 0;
        }
        double least = 1;
        for (int k = 0; k < indexes.length; k++) {
            if (inputs.get(indexes[k]) instanceof Factor.Numeric input
                    && conditions.get(k) instanceof Condition.Within within) {
                Interval side = box.get(indexes[k]);
                double overlap = Math.min(
                        side.high() - within.limits().low(), within.limits().high() - side.low());
                least = Math.min(
                        least,
                        (overlap + NearestSettings.lastDigit(input.range(), BORDER_DIGITS))
                                / input.range().width());
            }
        }
        return least;
    }

    /** Values of one input with which no point has the combination. */
    record WayOut(int input, Interval values) {}

    /** The ways out for a point that has this combination. */
    List<WayOut> waysOut(double[] point, List<Interval> ranges) {
        List<WayOut> ways = new ArrayList<>();
        for (int k = 0; k < indexes.length; k++) {
            int condition = k;
            int input = indexes[k];
            if (inputs.get(input) instanceof Factor.Categorical factor) {
                IntStream.range(0, factor.levels().size())
                        .filter(level -> !accepts(condition, level))
                        .forEach(level -> ways.add(new WayOut(input, Interval.point(level))));
            } else if (!ranges.get(input).isPoint()) {
                Interval shut = conditions.get(k) instanceof Condition.Within within
                        ? within.limits()
                        : Interval.point(point[input]);
                double gap = NearestSettings.lastDigit(ranges.get(input), BORDER_DIGITS);
                if (Double.isFinite(shut.low())) {
                    ways.add(new WayOut(input, Interval.atMost(border(k, shut.low(), -gap))));
                }
                if (Double.isFinite(shut.high())) {
                    ways.add(new WayOut(input, Interval.atLeast(border(k, shut.high(), gap))));
                }
            }
        }
        return ways;
    }

    private double border(int condition, double end, double gap) {
        return accepts(condition, end)
                ? BigDecimal.valueOf(end).add(BigDecimal.valueOf(gap)).doubleValue()
                : end;
    }

    /** Whether some point of a box may have this combination. */
    public boolean touches(List<Interval> box) {
        return IntStream.range(0, indexes.length).allMatch(k -> touches(k, box.get(indexes[k])));
    }

    private boolean touches(int condition, Interval side) {
        if (inputs.get(indexes[condition]) instanceof Factor.Categorical) {
            return IntStream.rangeClosed((int) side.low(), (int) side.high())
                    .anyMatch(level -> accepts(condition, level));
        }
        if (conditions.get(condition) instanceof Condition.Within within) {
            return within.limits()
                    .intersection(side)
                    .filter(common -> within.accepts(common.at(0.5)))
                    .isPresent();
        }
        return !side.isPoint() || accepts(condition, side.low());
    }

    /**
     * Boxes that cover all that the combination leaves of a box, with its edges. A box with several levels of a categorical input
     * that the combination names stays whole.
     */
    List<List<Interval>> subtractFrom(List<Interval> box) {
        List<List<Interval>> left = new ArrayList<>();
        List<Interval> rest = new ArrayList<>(box);
        for (int k = 0; k < indexes.length; k++) {
            int input = indexes[k];
            Interval side = rest.get(input);
            if (side.isPoint() || inputs.get(input) instanceof Factor.Categorical) {
                if (!side.isPoint() || !accepts(k, side.low())) {
                    return List.of(box);
                }
                continue;
            }
            Optional<Interval> common = conditions.get(k) instanceof Condition.Within within
                    ? within.limits().intersection(side)
                    : Optional.empty();
            if (common.isEmpty() || common.get().isPoint()) {
                return List.of(box);
            }
            Interval cut = common.get();
            // An end that a strict condition leaves allowed stays, as a face.
            if (side.low() < cut.low() || !accepts(k, cut.low())) {
                left.add(with(rest, input, new Interval(side.low(), cut.low())));
            }
            if (side.high() > cut.high() || !accepts(k, cut.high())) {
                left.add(with(rest, input, new Interval(cut.high(), side.high())));
            }
            rest.set(input, cut);
        }
        return left;
    }

    /**
     * Whether a line through a box may enter the combination and leave it again.
     *
     * @param rising the input that grows along the line
     * @param shrinking the inputs that shrink in proportion, and so never cross 0
     */
    boolean interrupts(List<Interval> box, int rising, List<Integer> shrinking) {
        boolean enters = false;
        boolean leaves = false;
        for (int k = 0; k < indexes.length; k++) {
            if (conditions.get(k) instanceof Condition.Within within) {
                Interval side = box.get(indexes[k]);
                boolean freeBelow = side.low() <= within.limits().low() && !accepts(k, side.low());
                boolean freeAbove = side.high() >= within.limits().high() && !accepts(k, side.high());
                if (indexes[k] == rising) {
                    enters |= freeBelow;
                    leaves |= freeAbove;
                } else if (shrinking.contains(indexes[k])) {
                    enters |= freeAbove;
                    leaves |= freeBelow && within.limits().low() > 0;
                }
            }
        }
        return enters && leaves;
    }

    static List<Interval> with(List<Interval> box, int input, Interval side) {
        List<Interval> changed = new ArrayList<>(box);
        changed.set(input, side);
        return changed;
    }
}
