package org.camber.core.rules;

import java.util.List;
import org.camber.core.Interval;
import org.camber.core.shared.syntax.RuleParser;
import org.camber.core.shared.syntax.RulePrinter;
import org.camber.core.shared.syntax.SyntaxException;
import org.camber.core.shared.text.Numbers;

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
     */
    record Within(String name, Interval limits, boolean strict) implements Condition {
        @Override
        public boolean accepts(double value) {
            return limits.contains(value) && !(strict && (value == limits.low() || value == limits.high()));
        }

        @Override
        public boolean accepts(String level) {
            return limits.isPoint() && level.equals(Numbers.exact(limits.low()));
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
        }

        @Override
        public boolean accepts(double value) {
            return accepts(Numbers.exact(value));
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
