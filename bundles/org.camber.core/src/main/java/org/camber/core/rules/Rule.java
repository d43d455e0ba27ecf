package org.camber.core.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.shared.syntax.RulePrinter;
import org.camber.core.shared.text.LinearLimitText;

/** One statement of expert knowledge. {@code toString} gives its canonical text, which reads back as an equal rule. */
public sealed interface Rule {
    /** The responses that the rule speaks of. None if it describes the domain, as a range, an order and a limit do. */
    List<String> responses();

    /** The inputs along which the rule says something; not those that only narrow its region. */
    List<String> inputs();

    /** The conditions that narrow the rule's region; none for the whole domain. */
    List<Condition> where();

    /**
     * Reads one rule.
     *
     * @throws RuleException if the text is not exactly one rule
     */
    static Rule parse(String text) {
        List<StatedRule> rules = RuleFile.of(text).checked().rules();
        if (rules.size() != 1) {
            throw new RuleException(List.of(new RuleError(new Place("", 1, 1), text, 1, "Expected one rule.")));
        }
        return rules.get(0).rule();
    }

    /** The shapes that a response can have along an input. */
    enum Form {
        INCREASES,
        DECREASES,
        CONVEX,
        CONCAVE,
        /** Convex, then concave. */
        S_SHAPED,
        /** Rises, then falls. */
        PEAKS,
        /** Falls, then rises. */
        DIPS;

        /** Whether the shape is a rise or a fall throughout. Only such a shape can run across ordered levels. */
        public boolean isTrend() {
            return this == INCREASES || this == DECREASES;
        }

        /** Whether the shape changes at a turning point. */
        public boolean turns() {
            return this == S_SHAPED || this == PEAKS || this == DIPS;
        }
    }

    /**
     * {@code MP1 increases with T_f}, {@code MP1 peaks in F_p at 2000}.
     *
     * @param at where a turning shape turns; empty where Camber is to find that
     */
    record Shape(List<String> responses, Form form, List<String> inputs, Optional<Interval> at, List<Condition> where)
            implements Rule {
        public Shape {
            responses = RulePrinter.writableNames(responses);
            inputs = RulePrinter.writableNames(inputs);
            where = RulePrinter.writableConditions(where);
            if (at.isPresent() && !form.turns()) {
                throw new IllegalArgumentException(form + " has no turning point.");
            }
            if (at.filter(turn -> Double.isInfinite(turn.low()) || Double.isInfinite(turn.high()))
                    .isPresent()) {
                throw new IllegalArgumentException("A turn needs finite ends.");
            }
        }

        /** The shape of one response along one input, on the whole domain. */
        public static Shape of(String response, Form form, String input) {
            return new Shape(List.of(response), form, List.of(input), Optional.empty(), List.of());
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }

    /** {@code MP1 between 150 and 600}, or a known value: {@code MP1 = 270 where T_f = 871}. */
    record Bound(List<String> responses, Interval limits, List<Condition> where) implements Rule {
        public Bound {
            RulePrinter.requireWritable(limits);
            responses = RulePrinter.writableNames(responses);
            where = RulePrinter.writableConditions(where);
        }

        @Override
        public List<String> inputs() {
            return List.of();
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }

    /** {@code slope of MP1 in T_f <= 12}. */
    record SlopeLimit(List<String> responses, List<String> inputs, Interval limits, List<Condition> where)
            implements Rule {
        public SlopeLimit {
            RulePrinter.requireWritable(limits);
            responses = RulePrinter.writableNames(responses);
            inputs = RulePrinter.writableNames(inputs);
            where = RulePrinter.writableConditions(where);
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }

    /** {@code slope of MP1 in t_q increases with T_f}: the slope along {@code slopes} moves with {@code drivers}. */
    record Interaction(
            List<String> responses, List<String> slopes, boolean increases, List<String> drivers, List<Condition> where)
            implements Rule {
        public Interaction {
            responses = RulePrinter.writableNames(responses);
            slopes = RulePrinter.writableNames(slopes);
            drivers = RulePrinter.writableNames(drivers);
            where = RulePrinter.writableConditions(where);
        }

        @Override
        public List<String> inputs() {
            return Stream.concat(slopes.stream(), drivers.stream()).toList();
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }

    /** {@code T_f ranges from 860 to 940}: the domain, on which the other rules hold. */
    record Range(List<String> inputs, Interval range) implements Rule {
        public Range {
            if (range.isPoint() || Double.isInfinite(range.low()) || Double.isInfinite(range.high())) {
                throw new IllegalArgumentException("A range needs two different, finite ends.");
            }
            inputs = RulePrinter.writableNames(inputs);
        }

        @Override
        public List<String> responses() {
            return List.of();
        }

        @Override
        public List<Condition> where() {
            return List.of();
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }

    /** {@code grit is ordered "coarse", "medium", "fine"}: the order in which a trend runs across an input's levels. */
    final class Order implements Rule {
        private final List<String> inputs;
        private final List<String> levels;

        private Order(List<String> inputs, List<String> levels) {
            this.inputs = RulePrinter.writableNames(inputs);
            this.levels = RulePrinter.writableNames(levels);
        }

        /**
         * One order for the levels of some inputs.
         *
         * @throws IllegalArgumentException unless there are two levels or more, and none stands twice
         */
        public static Order of(List<String> inputs, List<String> levels) {
            if (levels.size() < 2 || Set.copyOf(levels).size() < levels.size()) {
                throw new IllegalArgumentException("An order needs two levels or more, each once.");
            }
            return new Order(inputs, levels);
        }

        /** From the lowest to the highest. */
        public List<String> levels() {
            return levels;
        }

        @Override
        public List<String> inputs() {
            return inputs;
        }

        @Override
        public List<String> responses() {
            return List.of();
        }

        @Override
        public List<Condition> where() {
            return List.of();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Order order && inputs.equals(order.inputs) && levels.equals(order.levels);
        }

        @Override
        public int hashCode() {
            return Objects.hash(inputs, levels);
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }

    /** {@code limit a + 2*b <= 10}: runs can be made, and the other rules hold, only where a sum of inputs keeps a limit. */
    final class Limit implements Rule {
        private final LinearLimitText sum;

        private Limit(LinearLimitText sum) {
            this.sum = sum;
            RulePrinter.writableNames(inputs());
        }

        /**
         * Reads {@code a + 2*b <= 10}, {@code a >= b} or {@code a - b between 1 and 4}.
         *
         * @throws org.camber.core.InputException if the text is anything else
         */
        public static Limit of(String text) {
            return new Limit(LinearLimitText.parse(text));
        }

        /** The limit without its keyword, as {@link #of} reads it. */
        public String text() {
            return RulePrinter.print(sum);
        }

        @Override
        public List<String> inputs() {
            return sum.terms().stream().map(LinearLimitText.Term::name).toList();
        }

        @Override
        public List<String> responses() {
            return List.of();
        }

        @Override
        public List<Condition> where() {
            return List.of();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Limit limit && sum.equals(limit.sum);
        }

        @Override
        public int hashCode() {
            return sum.hashCode();
        }

        @Override
        public String toString() {
            return "limit " + text();
        }
    }

    /** {@code forbid tool = "A" and coolant = "dry"}: no run can meet all of these conditions, and no other rule need hold there. */
    final class Forbidden implements Rule {
        private final List<Condition> conditions;

        private Forbidden(List<Condition> conditions) {
            this.conditions = RulePrinter.writableConditions(conditions);
            RulePrinter.writableNames(inputs());
        }

        /**
         * The combination of some conditions.
         *
         * @throws IllegalArgumentException if there is none
         */
        public static Forbidden of(List<Condition> conditions) {
            return new Forbidden(conditions);
        }

        /** The conditions without the keyword, as {@link Condition#parse} reads them. */
        public String text() {
            return RulePrinter.print(conditions);
        }

        @Override
        public List<String> inputs() {
            return conditions.stream().map(Condition::name).toList();
        }

        @Override
        public List<String> responses() {
            return List.of();
        }

        @Override
        public List<Condition> where() {
            return List.of();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Forbidden forbidden && conditions.equals(forbidden.conditions);
        }

        @Override
        public int hashCode() {
            return conditions.hashCode();
        }

        @Override
        public String toString() {
            return "forbid " + text();
        }
    }
}
