package org.camber.core.shared.likelihood;

import java.util.List;
import java.util.OptionalInt;

/**
 * How the variance of single runs changes with the settings and with the mean. It is a factor, whose logarithm is linear in the
 * inputs' unit coordinates and in the mean as a share of the measured range. Beyond those ranges it stays as it is at their ends.
 *
 * @param constant the factor's logarithm where all terms are 0
 * @param meanSlope how much that logarithm grows from the lowest measured response to the highest
 */
public record VarianceFunction(double constant, List<InputTerm> terms, double meanSlope) {
    /** Equal noise everywhere. */
    public static final VarianceFunction CONSTANT = new VarianceFunction(0, List.of(), 0);

    public VarianceFunction {
        terms = List.copyOf(terms);
    }

    /**
     * What one input adds to the factor's logarithm.
     *
     * @param level for a categorical input, the level at which the coefficient is added. Without one, the coefficient multiplies
     *     the unit coordinate
     */
    public record InputTerm(int input, OptionalInt level, double coefficient) {
        double value(double[] unit) {
            if (level.isPresent()) {
                return unit[input] == level.getAsInt() ? coefficient : 0;
            }
            return coefficient * Math.max(-1, Math.min(1, unit[input]));
        }
    }

    /**
     * The factor for one run.
     *
     * @param unit the inputs from -1 to 1, and the index of each categorical input's level
     * @param meanShare the mean there: 0 at the lowest measured response, and 1 at the highest
     */
    public double factor(double[] unit, double meanShare) {
        return Math.exp(logFactor(unit, meanShare));
    }

    double logFactor(double[] unit, double meanShare) {
        double log = constant + (meanSlope == 0 ? 0 : meanSlope * Math.max(0, Math.min(1, meanShare)));
        for (InputTerm term : terms) {
            log += term.value(unit);
        }
        return log;
    }

    public boolean isConstant() {
        return equals(CONSTANT);
    }
}
