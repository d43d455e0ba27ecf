package org.camber.effects.ambiguity;

import java.util.function.ToDoubleFunction;

/** A model plus a function that is 0 at all its runs, or at least constant in each block. It fits them equally well. */
public final class RivalModel {
    private final AdditiveScale scale;
    private final ToDoubleFunction<double[]> shift;

    RivalModel(AdditiveScale scale, ToDoubleFunction<double[]> shift) {
        this.scale = scale;
        this.shift = shift;
    }

    /** The added function, in the unit of {@link Ambiguity#size}. */
    public double shift(double[] point) {
        return shift.applyAsDouble(point);
    }

    /** The prediction at a point, given that of the model itself. */
    public double predict(double[] point, double original) {
        return scale.shifted(original, shift(point));
    }
}
