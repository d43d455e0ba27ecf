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

    /** An input that takes one of some levels, such as a material. */
    record Categorical(String name, String unit, List<String> levels) implements Factor {
        public Categorical {
            levels = List.copyOf(levels);
            if (levels.isEmpty()) {
                throw new IllegalArgumentException(name + " has no levels.");
            }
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
