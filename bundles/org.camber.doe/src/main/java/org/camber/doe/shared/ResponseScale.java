package org.camber.doe.shared;

import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Model;
import org.camber.core.shared.link.LinkedExpansion;
import org.camber.core.shared.region.Margins;

/**
 * The units in which a model's response is compared with limits. On an even scale the unit is the response's range. On
 * a logarithmic scale it is no more than the limit's distance from the origin, so that a limit in the lowest decade is
 * kept as closely as one in the highest.
 *
 * @param range of the measured values
 * @param origin of the logarithm, if the model takes one of its response and all measured values lie on one side of it
 */
public record ResponseScale(Interval range, OptionalDouble origin) {
    public static ResponseScale of(Model model) {
        Interval range = model.domain().response().range();
        return new ResponseScale(
                range,
                LinkedExpansion.of(model.surface()).stream()
                        .flatMapToDouble(polynomial -> polynomial.origin().stream())
                        .filter(origin -> !range.contains(origin))
                        .findFirst());
    }

    /** The size of a large difference, near a value. At the origin itself, that of the nearest measured value counts. */
    public double unit(double value) {
        double distance = distance(value) > 0 ? distance(value) : distance(range.clamp(value));
        return distance > 0 ? distance : range.width();
    }

    /** By how much a value may miss a limit that is proved. */
    public double allowance(double limit) {
        return Constraint.ALLOWANCE * distance(limit);
    }

    /** A coordinate that rises with the value: the value itself, or the logarithm of its distance from the origin. */
    public double position(double value) {
        if (origin.isEmpty()) {
            return value;
        }
        double sign = Math.signum(range.at(0.5) - origin.getAsDouble());
        return sign * Math.log(Math.max(Double.MIN_NORMAL, sign * (value - origin.getAsDouble())));
    }

    private double distance(double value) {
        return origin.isPresent() ? Math.min(range.width(), Math.abs(value - origin.getAsDouble())) : range.width();
    }

    /**
     * How far a value lies inside limits, in units; negative outside. It is greatest midway between two limits. On a
     * logarithmic scale, large margins grow as their logarithm, so that they stay comparable with those of other limits.
     */
    public double margin(Interval limits, double value) {
        double inside = Margins.inside(limits, value, value);
        if (origin.isEmpty()) {
            return inside / range.width();
        }
        if (inside < 0) {
            return -Math.log1p(-inside / unit(limits.clamp(value)));
        }
        double low = Double.isFinite(limits.low()) ? unit(limits.low()) : 0;
        double high = Double.isFinite(limits.high()) ? unit(limits.high()) : 0;
        return Math.log1p(inside / Math.max(low, high));
    }
}
