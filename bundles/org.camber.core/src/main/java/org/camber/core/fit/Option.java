package org.camber.core.fit;

import java.util.OptionalDouble;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.internal.Numbers;
import org.camber.core.model.Options;

/**
 * A numeric option of a method.
 *
 * @param whole whether it takes whole numbers only
 */
public record Option(String name, String description, Interval range, boolean whole) {
    /**
     * The value that the user set, if any.
     *
     * @throws InputException if it is not one that the option takes
     */
    public OptionalDouble in(Options options) {
        String text = options.values().get(name);
        if (text == null) {
            return OptionalDouble.empty();
        }
        double value = parse(text);
        if (!range.contains(value) || (whole && value != Math.rint(value))) {
            throw new InputException("The " + name + " must be a " + (whole ? "whole " : "") + "number from "
                    + Numbers.exact(range.low()) + " to " + Numbers.exact(range.high()) + ", not " + text + ".");
        }
        return OptionalDouble.of(value);
    }

    private static double parse(String text) {
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
