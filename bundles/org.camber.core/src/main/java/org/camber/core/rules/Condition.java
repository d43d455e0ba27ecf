package org.camber.core.rules;

import java.util.List;
import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.syntax.RulePrinter;
import org.camber.core.shared.syntax.SyntaxException;

/** A condition on one column, which narrows a rule's region or selects a table's rows. */
public sealed interface Condition {
    /** The column's name. */
    String name();

    /** Whether a number meets the condition. */
    boolean accepts(double value);

    /** Whether a level of a text column meets the condition. */
    boolean accepts(String level);

    /**
     * Reads conditions joined by {@code and}, such as {@code n_c = 50 and T_f <= 540}.
     *
     * @throws RuleException if the text is anything else
     */
    static List<Condition> parse(String text) {
        try {
            return new RuleParser(text).conditionsAlone();
        } catch (SyntaxException fault) {
            throw new RuleException(List.of(fault.error("", 1, text)));
        }
    }

    /**
     * {@code t_q >= 3}, {@code t_q = 2}, {@code t_q between 2 and 4}.
     *
     * @param strict whether the limit itself is left out, as by {@code <}. That matters to rows only: a smooth model
     *     that obeys a rule up to a limit obeys it at the limit too.
     * @param spelling how the number after {@code =} was written, if that was not its shortest form; otherwise empty. A
     *     text column can have both the levels {@code 1.1} and {@code 1.10}.
     */
    record Within(String name, Interval limits, boolean strict, String spelling) implements Condition {
        public Within {
            if (limits.equals(Interval.ALL)) {
                // Every finite number, in a form that can be written.
                limits = new Interval(-Double.MAX_VALUE, Double.MAX_VALUE);
            }
            RulePrinter.requireWritable(limits);
            if (!spelling.isEmpty()
                    && !(limits.isPoint() && RuleParser.number(spelling).equals(OptionalDouble.of(limits.low())))) {
                throw new IllegalArgumentException("'" + spelling + "' is no spelling of " + limits + ".");
            }
            spelling = spelling.equals(limits.toString()) ? "" : spelling;
        }

        public Within(String name, Interval limits, boolean strict) {
            this(name, limits, strict, "");
        }

        public Within withName(String other) {
            return new Within(other, limits, strict, spelling);
        }

        /** The level that this names in a text column. */
        public String asLevel() {
            return spelling.isEmpty() ? limits.toString() : spelling;
        }

        @Override
        public boolean accepts(double value) {
            return limits.contains(value) && !(strict && (value == limits.low() || value == limits.high()));
        }

        @Override
        public boolean accepts(String level) {
            return limits.isPoint() && level.equals(asLevel());
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }

    /** {@code steel = "22MnB5" or "34MnB5"}. */
    record OneOf(String name, List<String> levels) implements Condition {
        public OneOf {
            levels = List.copyOf(levels);
            if (levels.isEmpty()) {
                throw new IllegalArgumentException("A condition on " + name + " needs a level.");
            }
        }

        @Override
        public boolean accepts(double value) {
            return levels.stream().anyMatch(level -> RuleParser.number(level).equals(OptionalDouble.of(value + 0.0)));
        }

        @Override
        public boolean accepts(String level) {
            return levels.contains(level);
        }

        @Override
        public String toString() {
            return RulePrinter.print(this);
        }
    }
}
