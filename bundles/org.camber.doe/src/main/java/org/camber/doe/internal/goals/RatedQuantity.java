package org.camber.doe.internal.goals;

import java.util.OptionalDouble;
import org.camber.doe.internal.space.SearchSpace;

/** What a goal rates, from the values that {@link SearchSpace#predict(double[])} gives. */
public sealed interface RatedQuantity {
    double in(double[] values);

    /** A response's mean. */
    record Mean(int model) implements RatedQuantity {
        @Override
        public double in(double[] values) {
            return values[model];
        }
    }

    /**
     * The root mean square by which parts miss the target, or without one their own mean. Its square is Taguchi's loss.
     *
     * @param negligible a deviation that is as good as none, and is added so that ratios stay finite
     */
    record Deviation(int model, OptionalDouble target, double negligible) implements RatedQuantity {
        @Override
        public double in(double[] values) {
            double spread = SearchSpace.spreadIn(values, model);
            double offset = target.isPresent() ? values[model] - target.getAsDouble() : 0;
            return Math.sqrt(spread * spread + offset * offset + negligible * negligible);
        }
    }
}
