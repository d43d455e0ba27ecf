package org.camber.core.design;

import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;

/**
 * A limit on a weighted sum of numeric factors, which cuts a corner off the region of an experiment.
 *
 * @param text as the user wrote it
 * @param weights one for each of the request's factors or the study's inputs, in their order
 */
public record LinearLimit(String text, List<Double> weights, Interval limits) {
    public LinearLimit {
        weights = List.copyOf(weights);
    }

    /**
     * Reads {@code a + 2*b <= 10}, {@code a >= b} or {@code a - b between 1 and 4}.
     *
     * @throws InputException if the text is anything else, or names anything but numeric factors
     */
    public static LinearLimit parse(String text, List<DesignFactor> factors) {
        LinearLimitText read = LinearLimitText.parse(text);
        List<Double> weights = read.weights(factors.size(), name -> {
            DesignFactor factor = Names.get(name, factors, "factor");
            if (factor.isCategorical()) {
                throw new InputException("The limit '" + text + "' names " + factor.name() + ", which is no number.");
            }
            return factors.indexOf(factor);
        });
        return new LinearLimit(text.strip(), weights, read.limits());
    }

    /** A text that reads as this limit. One that was made by its constructor may have any text. */
    String readableText(List<DesignFactor> factors) {
        try {
            if (parse(text, factors).equals(this)) {
                return text;
            }
        } catch (InputException e) {
            return spelledOut(factors);
        }
        return spelledOut(factors);
    }

    private String spelledOut(List<DesignFactor> factors) {
        return new LinearLimitText(
                        IntStream.range(0, factors.size())
                                .filter(j -> weights.get(j) != 0)
                                .mapToObj(j -> new LinearLimitText.Term(
                                        weights.get(j), factors.get(j).name()))
                                .toList(),
                        limits)
                .toString();
    }

    /** The weighted sum at a point. */
    public double sum(double... point) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += weights.get(j) * point[j];
        }
        return sum;
    }
}
