package org.camber.effects.ambiguity;

import java.util.OptionalDouble;
import org.camber.core.model.Response;
import org.camber.core.model.Surface;

/** The scale on which a model's effects add up: the response itself, or the logarithm of its distance from an origin. */
final class AdditiveScale {
    private final OptionalDouble origin;
    private final double sign;

    AdditiveScale(Response response, Surface surface) {
        origin = surface.expansion()
                .map(expansion -> expansion.response().origin())
                .orElse(OptionalDouble.empty());
        sign = Math.signum(response.range().at(0.5) - origin.orElse(0));
    }

    double position(double value) {
        return origin.isEmpty()
                ? value
                : sign * Math.log(Math.max(Double.MIN_NORMAL, sign * (value - origin.getAsDouble())));
    }

    /** The value whose position is greater by so much. */
    double shifted(double value, double shift) {
        return origin.isEmpty()
                ? value + shift
                : origin.getAsDouble() + (value - origin.getAsDouble()) * Math.exp(sign * shift);
    }
}
