package org.camber.core.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Named;

/** An input of a model. In a point, a categorical input's value is the index of its level. */
public sealed interface Factor extends Named {
    /** The values that a point may have here. */
    Interval range();

    /** A point's value as the user would write it. */
    String describe(double value);

    /** An input that takes any number in a range. */
    record Numeric(String name, String unit, Interval range) implements Factor {
        public Numeric {
            if (range.isPoint() || Double.isInfinite(range.width())) {
                throw new IllegalArgumentException(name + " cannot range over " + range + ".");
            }
        }

        @Override
        public String describe(double value) {
            if (value == range.low() || value == range.high()) {
                return Numbers.exact(value);
            }
            // A small value keeps its digits, unless it is what rounding leaves of a 0.
            boolean zero = range.contains(0) && Math.abs(value) < 1e-12 * range.width();
            return Numbers.within(value, zero ? range.width() : Math.min(range.width(), 10 * Math.abs(value)));
        }
    }

    /**
     * An input that takes one of some levels, such as a material.
     *
     * @param order the same levels from the lowest to the highest, or none if they have no order. A model that was fitted
     *     with an order lists its levels in it
     */
    record Categorical(String name, String unit, List<String> levels, List<String> order) implements Factor {
        public Categorical {
            levels = List.copyOf(levels);
            order = List.copyOf(order);
            if (levels.isEmpty()) {
                throw new IllegalArgumentException(name + " has no levels.");
            }
            if (!order.isEmpty() && (order.size() != levels.size() || !order.containsAll(levels))) {
                throw new IllegalArgumentException("The order of " + name + " must hold each of its levels once.");
            }
        }

        /** With levels that have no order. */
        public Categorical(String name, String unit, List<String> levels) {
            this(name, unit, levels, List.of());
        }

        /** Whether the levels have an order, so that a response can have a trend across them. */
        public boolean isOrdered() {
            return !order.isEmpty();
        }

        /** With an order for the levels, each of which keeps its index. */
        public Categorical withOrder(List<String> other) {
            return new Categorical(name, unit, levels, other);
        }

        @Override
        public Interval range() {
            return new Interval(0, levels.size() - 1);
        }

        @Override
        public String describe(double value) {
            return levels.get((int) value);
        }

        /** The index of a level. Letter case and surrounding spaces are ignored where that leaves one choice. */
        public OptionalInt indexOf(String level) {
            int exact = levels.indexOf(level);
            if (exact >= 0) {
                return OptionalInt.of(exact);
            }
            int[] loose = IntStream.range(0, levels.size())
                    .filter(i -> levels.get(i).strip().equalsIgnoreCase(level.strip()))
                    .toArray();
            return loose.length == 1 ? OptionalInt.of(loose[0]) : OptionalInt.empty();
        }
    }
}
