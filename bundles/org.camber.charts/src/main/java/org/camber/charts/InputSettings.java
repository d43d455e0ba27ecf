package org.camber.charts;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/**
 * The values at which charts hold the inputs, by name, so that models with different inputs can share them. An input
 * that is not set stands at the middle of its range, or at its first level. A number may lie outside the domain.
 */
public record InputSettings(Map<String, Double> numbers, Map<String, String> levels) {
    /** Sets nothing. */
    public static final InputSettings MIDDLE = new InputSettings(Map.of(), Map.of());

    /** Beyond this, the length of an axis would overflow. */
    private static final double MAX_VALUE = 1e150;

    public InputSettings {
        numbers = Map.copyOf(numbers);
        levels = Map.copyOf(levels);
        numbers.forEach((input, value) -> {
            if (!(Math.abs(value) <= MAX_VALUE)) {
                throw new InputException(input + " cannot be set to " + value + ". Choose a value near its range.");
            }
        });
    }

    public InputSettings with(String input, double number) {
        Map<String, Double> changed = new HashMap<>(numbers);
        changed.put(input, number);
        return new InputSettings(changed, levels);
    }

    public InputSettings with(String input, String level) {
        Map<String, String> changed = new HashMap<>(levels);
        changed.put(input, level);
        return new InputSettings(numbers, changed);
    }

    /** With an input's value as a point has it: a number, or the index of a level. */
    public InputSettings with(Factor input, double value) {
        return input instanceof Factor.Categorical
                ? with(input.name(), input.describe(value))
                : with(input.name(), value);
    }

    /**
     * With a value that the user has typed.
     *
     * @throws InputException if it is no number, or none of the input's levels
     */
    public InputSettings withTyped(Factor input, String text) {
        if (input instanceof Factor.Categorical factor) {
            return with(
                    input,
                    factor.indexOf(text)
                            .orElseThrow(() -> new InputException(input.name() + " has no level '" + text
                                    + "'. Its levels are " + Words.list(factor.levels()) + ".")));
        }
        try {
            return with(input, new BigDecimal(text.strip().replace('−', '-')).doubleValue());
        } catch (NumberFormatException e) {
            throw new InputException(
                    input.name() + " takes a number with a decimal point, such as " + MIDDLE.text(input) + ", not '"
                            + text + "'.",
                    e);
        }
    }

    /** With every input of a domain moved to a point, such as that of a violation. */
    public InputSettings at(Domain domain, List<Double> point) {
        InputSettings moved = this;
        for (int j = 0; j < domain.size(); j++) {
            moved = moved.with(domain.input(j), point.get(j));
        }
        return moved;
    }

    /** An input's value as a point has it. A level that the input does not have counts as not set. */
    public double value(Factor input) {
        if (input instanceof Factor.Categorical factor) {
            return levels.containsKey(input.name())
                    ? Math.max(0, factor.levels().indexOf(levels.get(input.name())))
                    : 0;
        }
        Interval range = input.range();
        return numbers.containsKey(input.name())
                ? numbers.get(input.name())
                : Numbers.roundWithin(range.at(0.5), range.width(), 4);
    }

    /** An input's value as the user would type it. */
    public String text(Factor input) {
        return input.describe(value(input));
    }

    /** The point that {@link Model#predict} takes. */
    public double[] point(Domain domain) {
        return domain.inputs().stream().mapToDouble(this::value).toArray();
    }
}
