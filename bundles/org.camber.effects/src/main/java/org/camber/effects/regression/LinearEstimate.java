package org.camber.effects.regression;

import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Interval;

/**
 * A linear combination of a fit's coefficients, in the response's unit.
 *
 * @param unscaledError its standard error if a run's noise were 1
 * @param standardError absent if the runs leave no measure of its noise
 * @param df the degrees of freedom of the standard error
 */
public record LinearEstimate(double value, double unscaledError, OptionalDouble standardError, double df) {
    /** The chance that noise alone takes it so far from 0. */
    public OptionalDouble p() {
        return standardError.stream()
                .map(error -> value == 0 ? 1 : new PartialFTest(Math.pow(value / error, 2), 1, df).p())
                .findAny();
    }

    /** The interval that holds the true value but for a chance of {@code alpha}. */
    public Optional<Interval> interval(double alpha) {
        if (standardError.isEmpty()) {
            return Optional.empty();
        }
        double margin = Math.sqrt(PartialFTest.critical(1, df, alpha)) * standardError.getAsDouble();
        return Optional.of(new Interval(value - margin, value + margin));
    }
}
