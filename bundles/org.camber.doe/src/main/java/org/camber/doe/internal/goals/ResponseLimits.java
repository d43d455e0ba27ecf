package org.camber.doe.internal.goals;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.shared.region.Margins;
import org.camber.doe.shared.ResponseScale;

/** Limits that one model's response must keep. */
public record ResponseLimits(int model, Interval limits, ResponseScale scale) {
    /** How far a value lies inside the limits, in the scale's units; negative outside. */
    public double margin(double value) {
        return scale.margin(limits, value);
    }

    /** To within a proof's allowance, so that a model that rests on a bound meets a limit there. */
    public boolean holds(double value) {
        return Margins.inside(limits, value, value) >= -scale.allowance(limits.clamp(value));
    }

    /** The one or two limits, each with the other end open. */
    public List<Interval> sides() {
        return Stream.of(Interval.atLeast(limits.low()), Interval.atMost(limits.high()))
                .filter(side -> !side.equals(Interval.ALL))
                .toList();
    }
}
