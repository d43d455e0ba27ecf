package org.camber.doe;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Region;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.doe.internal.goals.GoalText;

/**
 * What is wanted of a response or an input, which it names. {@code toString} gives a line that {@link #parse} reads
 * back. The constructors throw an {@link InputException} for a number that makes no sense.
 */
public sealed interface Goal {
    /** The name of the response or input; for a {@link Sum}, the sum, and for a {@link Forbid}, the combination. */
    String name();

    /**
     * Reads a line such as {@code maximize y}, {@code minimize y from 5 to 9 weight 2}, {@code target y = 90 within
     * 0.5}, {@code limit y <= 3}, {@code limit a + 2*b <= 10}, {@code fix steel = A}, {@code step T_f = 5},
     * {@code whole n_c}, {@code values nozzle = 0.25, 0.4}, {@code forbid tool = "A" and speed > 150},
     * {@code uncontrolled humidity}, {@code varies T_f by 2} or {@code steady y}.
     *
     * @throws InputException if it is anything else
     */
    static Goal parse(String text) {
        return GoalText.parse(text);
    }

    /**
     * How a response's values are rated from 0 to 1, after Derringer and Suich.
     *
     * @param ends where the rating starts and stops changing; empty for the response's range
     * @param weight the goal's exponent in the geometric mean of all ratings
     * @param shape the exponent of the ramp: above 1, only values near the best are rated well
     */
    record Desirability(Optional<Interval> ends, double weight, double shape) {
        /** A straight ramp over the response's range, with a weight of 1. */
        public static final Desirability DEFAULT = new Desirability(Optional.empty(), 1, 1);

        public Desirability {
            if (!(weight >= 0.01 && weight <= 100 && shape >= 0.01 && shape <= 100)) {
                throw new InputException("A goal's weight and shape must lie between 0.01 and 100.");
            }
            if (ends.filter(span -> span.isPoint() || Double.isInfinite(span.width()))
                    .isPresent()) {
                throw new InputException("A desirability needs two different, finite ends.");
            }
        }
    }

    /** More is better. */
    record Maximize(String name, Desirability desirability) implements Goal {
        @Override
        public String toString() {
            return "maximize " + Phrases.quoted(name) + GoalText.of(desirability);
        }
    }

    /** Less is better. */
    record Minimize(String name, Desirability desirability) implements Goal {
        @Override
        public String toString() {
            return "minimize " + Phrases.quoted(name) + GoalText.of(desirability);
        }
    }

    /**
     * A value to hit. Within the tolerance it is met, and the other goals must make do with that room.
     *
     * @param tolerance empty for 1 % of the response's range, or on a logarithmic scale of the value if that is less;
     *     or, if the desirability has ends, for those ends
     */
    record Target(String name, double value, OptionalDouble tolerance, Desirability desirability) implements Goal {
        public Target {
            if (!Double.isFinite(value + tolerance.orElse(1)) || !(tolerance.orElse(1) > 0)) {
                throw new InputException(
                        "The target of " + name
                                + " needs a finite value, and a tolerance above 0. Without one, it gets 1 % of the response's range.");
            }
            if (desirability.ends().filter(ends -> !ends.contains(value)).isPresent()) {
                throw new InputException("The target of " + name + ", " + Numbers.exact(value)
                        + ", must lie within its ends, " + desirability.ends().get() + ".");
            }
        }

        @Override
        public String toString() {
            return "target " + Phrases.quoted(name) + " = " + Numbers.exact(value)
                    + (tolerance.isPresent() ? " within " + Numbers.exact(tolerance.getAsDouble()) : "")
                    + GoalText.of(desirability);
        }
    }

    /** A response must stay within limits, of which one may be infinite; or the search, for a numeric input. */
    record Limit(String name, Interval limits) implements Goal {
        public Limit {
            if (limits.isPoint()) {
                String value = Phrases.quoted(name) + " = " + limits;
                throw new InputException("The limits of " + name + " are equal. For a response, ask for 'target "
                        + value + "', which has a tolerance; for an input, 'fix " + value + "'.");
            }
            if (limits.equals(Interval.ALL)) {
                throw new InputException("The limit of " + name + " needs a number.");
            }
        }

        @Override
        public String toString() {
            return "limit " + Phrases.quoted(name) + Phrases.of(limits);
        }
    }

    /**
     * A weighted sum of numeric inputs must stay within limits, which cuts a corner off the search.
     *
     * @param text such as {@code a + 2*b <= 10} or {@code a >= b}; it is kept in a standard form
     */
    record Sum(String text) implements Goal {
        public Sum {
            text = LinearLimitText.parse(text).toString();
        }

        @Override
        public String name() {
            return Phrases.withoutLimits(text);
        }

        @Override
        public String toString() {
            return "limit " + text;
        }
    }

    /** An input is held at a number or a level. */
    record Fix(String name, String value) implements Goal {
        @Override
        public String toString() {
            return "fix " + Phrases.quoted(name) + " = " + Phrases.quoted(value);
        }
    }

    /** A numeric input takes only multiples of a step: 1 for whole numbers. */
    record Step(String name, double step) implements Goal {
        public Step {
            if (!(step > 0 && Double.isFinite(step))) {
                throw new InputException("The step of " + name + " must be above 0.");
            }
        }

        @Override
        public String toString() {
            return step == 1
                    ? "whole " + Phrases.quoted(name)
                    : "step " + Phrases.quoted(name) + " = " + Numbers.exact(step);
        }
    }

    /** A numeric input takes only some values, such as the sizes that are in stock. */
    final class Values implements Goal {
        private final String name;
        private final List<Double> values;

        private Values(String name, List<Double> values) {
            this.name = name;
            this.values = values;
        }

        /** With one number or more, in any order. */
        public static Values of(String name, List<Double> values) {
            return new Values(name, Region.BOX.withValues(name, values).values().get(name));
        }

        @Override
        public String name() {
            return name;
        }

        /** In ascending order. */
        public List<Double> values() {
            return values;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Values goal && name.equals(goal.name) && values.equals(goal.values);
        }

        @Override
        public int hashCode() {
            return Objects.hash(name, values);
        }

        @Override
        public String toString() {
            return "values " + Phrases.quoted(name) + " = "
                    + values.stream().map(Numbers::exact).collect(Collectors.joining(", "));
        }
    }

    /** No setting may meet some conditions on inputs all at once. */
    final class Forbid implements Goal {
        private final String combination;

        private Forbid(String combination) {
            this.combination = combination;
        }

        /** Takes conditions that are joined by {@code and}, such as {@code tool = "A" and speed > 150}. */
        public static Forbid of(String combination) {
            return new Forbid(GoalText.combination(combination));
        }

        /** The combination, in a standard form. */
        @Override
        public String name() {
            return combination;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Forbid goal && combination.equals(goal.combination);
        }

        @Override
        public int hashCode() {
            return combination.hashCode();
        }

        @Override
        public String toString() {
            return "forbid " + combination;
        }
    }

    /**
     * An input was set in the experiment, but cannot be in production. There it takes all values of its range, or of its
     * limits, or all its levels, equally often.
     */
    final class Uncontrolled implements Goal {
        private final String name;

        private Uncontrolled(String name) {
            this.name = name;
        }

        public static Uncontrolled of(String name) {
            return new Uncontrolled(name);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Uncontrolled goal && name.equals(goal.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return "uncontrolled " + Phrases.quoted(name);
        }
    }

    /**
     * In production, a numeric input misses its setting by a normally distributed amount. For a component of a mixture that is an
     * error in dosing, which changes the shares of all components.
     */
    final class Varies implements Goal {
        private final String name;
        private final double deviation;

        private Varies(String name, double deviation) {
            this.name = name;
            this.deviation = deviation;
        }

        /** With this standard deviation, in the input's unit. */
        public static Varies by(String name, double deviation) {
            if (!(deviation > 0 && Double.isFinite(deviation))) {
                throw new InputException("The standard deviation by which " + name + " varies must be above 0.");
            }
            return new Varies(name, deviation);
        }

        @Override
        public String name() {
            return name;
        }

        public double deviation() {
            return deviation;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Varies goal && name.equals(goal.name) && deviation == goal.deviation;
        }

        @Override
        public int hashCode() {
            return Objects.hash(name, deviation);
        }

        @Override
        public String toString() {
            return "varies " + Phrases.quoted(name) + " by " + Numbers.exact(deviation);
        }
    }

    /** A response should spread little in production: around its target if it has one, and else around its mean. */
    final class Steady implements Goal {
        private final String name;
        private final Desirability desirability;

        private Steady(String name, double weight) {
            this.name = name;
            desirability = new Desirability(Optional.empty(), weight, 1);
        }

        /** With a weight of 1. */
        public static Steady of(String name) {
            return new Steady(name, 1);
        }

        /** With another exponent in the geometric mean of all ratings. */
        public Steady withWeight(double weight) {
            return new Steady(name, weight);
        }

        @Override
        public String name() {
            return name;
        }

        public double weight() {
            return desirability.weight();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Steady goal && name.equals(goal.name) && desirability.equals(goal.desirability);
        }

        @Override
        public int hashCode() {
            return Objects.hash(name, desirability);
        }

        @Override
        public String toString() {
            return "steady " + Phrases.quoted(name) + GoalText.of(desirability);
        }
    }
}
